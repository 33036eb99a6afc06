#!/usr/bin/env bash
# The manual is true: its `sh` blocks run, its `c` blocks compile and run, and its links lead
# somewhere. The commands that build or install the project are run by tests/adoption instead.
# shellcheck source=../support/tap.sh
source "$(dirname "$0")/../support/tap.sh"

mapfile -t pages < <(cd "$SOURCE_DIR" && find README.md docs examples -name '*.md' | sort)
export PKG_CONFIG_PATH=$BUILD_DIR/meson-uninstalled LD_LIBRARY_PATH=$BUILD_DIR/lib

# blocks LANGUAGE PAGE: writes the page's blocks to block1.LANGUAGE and so on.
blocks() {
    awk -v language="$1" '
        /^```/ && inside { inside = 0; next }
        /^```/ { inside = 1; file = $0 == "```" language ? sprintf("block%02d.%s", ++n, language) : ""; next }
        inside && file { print > file }' "$SOURCE_DIR/$2"
}

run_page() {
    shopt -s nullglob
    cp -r "$SOURCE_DIR/examples" .
    blocks sh "$1"
    for block in block*.sh; do
        exits 0 bash -e "$block"
    done
    blocks c "$1"
    read -r -a flags < <(pkg-config --cflags --libs reproquad)
    read -r -a sanitizers <<<"${SANITIZE:-}"
    for block in block*.c; do
        exits 0 cc -std=c11 -Wall -Werror "${sanitizers[@]}" "$block" "${flags[@]}" -lm -o example
        exits 0 ./example
    done
}

for page in "${pages[@]}"; do
    if grep -qE '^```(sh|c)$' "$SOURCE_DIR/$page"; then
        eval "test_${page//[^A-Za-z0-9]/_}() { run_page $(printf %q "$page"); }"
    fi
done

# shellcheck disable=SC2016 # The backticks are Markdown's.
test_links_lead_somewhere() {
    local page target
    for page in "${pages[@]}"; do
        while read -r target; do
            [[ -e $SOURCE_DIR/$(dirname "$page")/$target ]] || fail "$page links to $target"
        done < <(sed '/^```/,/^```/d; s/`[^`]*`//g' "$SOURCE_DIR/$page" |
            grep -oE '\]\([^)#:]+[)#]' | sed -E 's/^..//; s/.$//')
    done
}

test_the_readme_lists_every_page() {
    for page in "${pages[@]}"; do
        [[ $page != docs/* ]] || contains "$SOURCE_DIR/README.md" "($page)"
    done
}

run_tests
