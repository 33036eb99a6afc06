#!/usr/bin/env bash
# A user's periodic log correction in the scattering solvers.
# shellcheck source=common.sh
. "$(dirname "$0")/common.sh"

obstacle=(solve obstacle --x 'cos(t)' --y '0.7*sin(t)' --k 1 --incidence 0 --observe '0,1' --boundary soft)
grating=(solve grating --profile '0.3*cos(x)' --period '2*pi' --k 1.3 --theta 60deg)

# studies ARGUMENTS...
studies() {
    exits 0 reproquad "$@" --rule "$rules/log-correction.csv" --n 32,64 --min-order 5 --format csv
    for rival in kress alpert:k=4 kapur-rokhlin:order=6; do
        contains stdout ",$rival,64,"
    done
    exits 1 reproquad "$@" --rule "$rules/broken.csv" --n 64,128 --min-order 5 --tap
    contains stdout "not ok 1"
    contains stdout 1..1
}

test_an_obstacle() {
    studies "${obstacle[@]}"
}

test_a_grating() {
    studies "${grating[@]}"
}

test_the_default_ladder_and_the_report() {
    exits 0 reproquad "${obstacle[@]}" --rule zeta:order=7 --min-order 6.5 --out out
    contains out/convergence.gp zeta:order=7
    contains out/index.html kress
}

test_a_rule_that_is_no_log_correction_is_refused() {
    for rule in tanh-sinh corrected-trapezoid alpert:singularity=-0.5 "$rules/nodes.csv"; do
        exits 2 reproquad "${obstacle[@]}" --rule "$rule"
        contains stderr "These would"
    done
}

run_tests
