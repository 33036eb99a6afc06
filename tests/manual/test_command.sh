#!/usr/bin/env bash
# What all subcommands share: help, version, the manual page and the exit statuses.
# shellcheck source=../support/tap.sh
source "$(dirname "$0")/../support/tap.sh"

subcommands=(run list weights reference compare check 'solve grating' 'solve surface'
    'solve obstacle' diff)

test_every_subcommand_has_help_with_examples() {
    exits 0 reproquad --help
    mv stdout overview
    for name in "${subcommands[@]}"; do
        read -r -a words <<<"$name"
        contains overview "  $name "
        exits 0 reproquad "${words[@]}" --help
        [[ $(grep -c "reproquad $name" stdout) -ge 2 ]] || fail "$name has no example"
        exits 2 reproquad "${words[@]}" --no-such-option
        contains stderr --no-such-option
    done
}

test_the_version() {
    exits 0 reproquad --version
    grep -qE '^reproquad [0-9]+\.[0-9]+\.[0-9]+$' stdout
}

test_the_manual_page_renders_without_warnings() {
    command -v man >/dev/null || skip 'man is not installed'
    MANWIDTH=100 exits 0 man --warnings -l "$BUILD_DIR/tools/reproquad/reproquad.1"
    [[ ! -s stderr ]] || fail 'there are warnings'
    for name in "${subcommands[@]}"; do
        contains stdout "reproquad $name"
    done
}

test_bad_usage_is_named() {
    exits 2 reproquad
    exits 2 reproquad frobnicate
    contains stderr frobnicate
    exits 2 reproquad solve
    contains stderr obstacle
    exits 2 reproquad run hankel/table9
    contains stderr hankel/table9
    exits 2 reproquad run --format xml
    contains stderr xml
    exits 2 reproquad run --jobs 0
    contains stderr '--jobs: 0 is not a whole number'
}

run_tests
