#!/usr/bin/env bash
# Each command takes its files as a German spreadsheet on Windows saves them.
# shellcheck source=../support/tap.sh
source "$(dirname "$0")/../support/tap.sh"

# Semicolons, decimal commas, CRLF and UTF-16, for files without quotes.
resave() {
    sed -E 's/,/;/g; s/([0-9])\.([0-9])/\1,\2/g; s/$/\r/' | iconv -f UTF-8 -t UTF-16
}

test_rule() {
    printf 'My rule\nW,X,N\n0.5,0.25,2\n1/2,7.5D-01,2\n' | resave >rule.csv
    exits 0 reproquad compare --class smooth --f 'x^2' --rule rule.csv --format csv
    close "$(field stdout 1 re)" 0.3125 0
}

test_only_a_file_without_a_header_is_read_by_position() {
    printf '0.25 0.5\n0.75 0.5\n' >rule.csv
    exits 0 reproquad compare --class smooth --f 'x^2' --rule rule.csv --format csv
    close "$(field stdout 1 re)" 0.3125 0
    printf 'n,x\n2,0.25\n2,0.75\n' >rule.csv
    exits 2 reproquad compare --class smooth --rule rule.csv
    contains stderr 'the columns must be'
}

test_catalogue() {
    printf 'name,class,alpha,b\nroot,power,−0.5,2.25\n' | resave >catalogue.csv
    exits 0 reproquad reference --catalogue catalogue.csv --problem root --format csv
    close "$(field stdout 1 re)" 3 1e-15
}

test_values() {
    printf 'n,re\n1,0.5 + 0.25im\n' | resave >values.csv
    exits 0 reproquad check values.csv --class smooth --f x --format csv
    close "$(field stdout 1 error)" 0.25 1e-15
}

test_reference_file() {
    mkdir -p reference/compat
    {
        echo row,column,printed
        printf 'n=%s,1/n,%s\n' 2 0.500 3 0.333 4 0.250 5 0.200 6 0.167 7 0.143 8 0.125
    } | resave >reference/compat/table1.csv
    exits 0 "$BUILD_DIR/tests/compat/compat-table" --reference reference --tap
    contains stdout 'ok 7'
}

test_stored_comparison() {
    exits 0 reproquad compare --class smooth --f 'x^2' --rule gauss-legendre --n 1 --out new
    mkdir old
    printf 'problem,rule,n,re,im,status\ncustom,gauss-legendre,1.0,0.25,0,ok\n' |
        resave >old/compare.csv
    exits 0 reproquad diff old new
}

run_tests
