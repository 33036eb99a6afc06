#!/usr/bin/env bash
# `reproquad solve obstacle`, as a user runs it.
# shellcheck source=../support/tap.sh
source "$SOURCE_DIR/tests/support/tap.sh"

disc=(reproquad solve obstacle --x 'cos(t)' --y 'sin(t)')
kite=(reproquad solve obstacle --x 'cos(t)+0.65*cos(2*t)-0.65' --y '1.5*sin(t)')

# value ROW RE IM TOLERANCE
value() {
    close "$(field stdout "$1" re)" "$2" "$4"
    close "$(field stdout "$1" im)" "$3" "$4"
}

header() { [[ $(head -n 1 stdout) == "$1" ]] || fail "the columns are not $1"; }

# The kite's values come from an independent single-layer equation, and the disc's from the Mie
# series in 30-digit arithmetic.
test_far_field_of_the_kite() {
    exits 0 "${kite[@]}" --k 5 --incidence 0 --observe 0,180deg --format csv
    header angle,re,im
    value 1 -1.27590705695405 1.94749251155201 1e-12
    value 2 0.45026329472034 0.56340590874360 1e-12
    close "$(field stdout 2 angle)" 3.141592653589793 1e-15
    contains stderr "error estimate"
}

test_several_incidences() {
    exits 0 "${kite[@]}" --k 1 --incidence 0,pi --observe 0,pi --format csv
    header incidence,angle,re,im
    value 2 -1.40900896251518 0.14232585711939 1e-12
    value 3 0.19153453960459 -0.15153739687952 1e-12
}

test_soft_disc_run_clockwise() {
    exits 0 reproquad solve obstacle --x 'sin(t)' --y 'cos(t)' --k 100 --boundary soft --observe 1 \
        --format csv
    value 1 0.01377227306348216 0.4927559371516139 1e-12
}

test_rounding_in_a_formula_is_no_ripple() {
    for phase in 7 10 100; do
        exits 0 reproquad solve obstacle --x "cos(t+$phase)" --y "sin(t+$phase)" --k 3 --at 0,1.01 \
            --format csv
        value 1 0.3171696624718817 -0.1757121012676675 1e-12
        grep -qE ' [0-9]{2,3} nodes' stderr || fail "a disc took thousands of nodes"
    done
}

test_near_field() {
    exits 0 "${disc[@]}" --k 3 --at 0,1.01 --format csv
    header x,y,re,im
    value 1 0.3171696624718817 -0.1757121012676675 1e-12
    exits 2 "${disc[@]}" --k 3 --at 2,0,0.5,0
    contains stderr "(0.5, 0) is inside"
}

# An independent implementation of Algorithm 4.3 gives this for 32 nodes.
test_algorithm_4_3_on_a_given_mesh() {
    exits 0 "${kite[@]}" --k 1 --method indirect --n 32 --incidence pi --observe 0 --format csv
    value 1 0.184389684 -0.144529083 1e-9
    contains stderr "32 nodes, error estimate"
}

test_a_missed_tolerance_prints_the_result_and_fails() {
    exits 1 "${kite[@]}" --k 1 --method indirect --tol 1e-12 --observe pi --format csv
    contains stderr "above the tolerance"
    value 1 -1.40900896251518 0.14232585711939 1e-2
    exits 1 reproquad solve obstacle --x '1e12+cos(t)' --y 'sin(t)' --k 3
    contains stderr "rounding of the curve's coordinates"
}

test_the_energy_defect_has_no_unit() {
    exits 0 reproquad solve obstacle --x '1e20*cos(t)' --y '1e20*sin(t)' --k 3e-20
    close "$(sed -n 's/.*energy defect \([^;]*\);.*/\1/p' stderr)" 0 1e-13
}

test_out_writes_the_table_the_plots_and_a_page() {
    exits 0 "${disc[@]}" --k 2 --format csv --out 'my results'
    cmp stdout 'my results/obstacle.csv'
    contains 'my results/index.html' "x = cos(t)"
    contains 'my results/far-field.gp' "|U|"
    contains 'my results/near-field.gp' "total field"
    exits 2 "${disc[@]}" --k 2 --out 'my results/obstacle.csv/below'
}

test_a_rule_is_studied_and_gated() {
    local study=("${disc[@]}" --k 2 --rule zeta:order=5 --n '48,96,192')
    exits 0 "${study[@]}" --min-order 4.5
    contains stdout kapur-rokhlin
    exits 1 "${study[@]}" --min-order 6
}

test_rounding_on_a_weak_scatterer_is_no_order() {
    exits 0 "${disc[@]}" --k 0.1 --rule alpert-hybrid:order=6 --min-order 5
    exits 0 "${disc[@]}" --k 0.001 --rule kress --n 64,128,256 --min-order 5
    exits 1 "${disc[@]}" --k 0.1 --rule zeta:order=3 --n 32,64,128 --min-order 5
}

# refused WORDS ARGUMENT...
refused() {
    exits 2 "${@:2}"
    contains stderr "$1"
}

test_unfit_curves_are_refused() {
    local solve=(reproquad solve obstacle --k 1)
    refused "is open" "${solve[@]}" --x t --y 'sin(t)'
    refused "crosses itself" "${solve[@]}" --x 'sin(2*t)' --y 'sin(t)'
    refused "not smooth" "${solve[@]}" --x 'cos(t)^3' --y 'sin(t)^3'
    refused "not smooth" "${solve[@]}" --x 'cos(t)' --y 'sin(t)*sqrt(sin(t)^2)'
    refused "y(t)" "${solve[@]}" --x 'cos(t)' --y 'sin(t'
}

test_bad_options_are_refused() {
    refused --k "${disc[@]}"
    refused wavenumber "${disc[@]}" --k -1
    refused "too large" "${disc[@]}" --k 1e7
    refused "too large" "${disc[@]}" --k 1 --rule kress --n 32,1000000
    refused nosuch "${disc[@]}" --k 1e7 --rule nosuch
    refused /dev/null "${disc[@]}" --k 1e7 --out /dev/null/below
    refused "hard or soft" "${disc[@]}" --k 1 --boundary wet
    refused sound-hard "${disc[@]}" --k 1 --boundary soft --method indirect
    refused --tol "${disc[@]}" --k 1 --tol 0
    refused --tol "${disc[@]}" --k 1 --tol 1e-6 --n 64
    refused pairs "${disc[@]}" --k 1 --at 1,2,3
    refused "not both" "${disc[@]}" --k 1 --at 1,2 --observe 0
    refused --rule "${disc[@]}" --k 1 --min-order 2
    refused --rule "${disc[@]}" --k 1 --method indirect --rule kress
}

run_tests
