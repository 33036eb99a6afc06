#!/usr/bin/env bash
# shellcheck source=../support/tap.sh
source "$(dirname "$0")/../support/tap.sh"

test_text_under_a_decimal_comma() {
    localedef -i de_DE -f ISO-8859-1 "$PWD/comma" || skip 'the locale sources are not installed'
    local german=(env LOCPATH="$PWD" LC_ALL=comma)
    [[ $("${german[@]}" locale decimal_point) == , ]] || fail 'the locale has no decimal comma'
    exits 0 "${german[@]}" "$BUILD_DIR/tests/base-text"
}

run_tests
