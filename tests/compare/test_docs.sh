#!/usr/bin/env bash
# The pages on the built-in rules say what the command says today.
# shellcheck source=common.sh
. "$(dirname "$0")/common.sh"

# current PAGE PROBLEM: whether the page's ranking for the problem agrees with compare.csv in the
# directory of that name. An error may move by its floor, so a row within that of a target may count
# or not; and an adaptive rule may turn on a last bit, so its evaluations may differ by a quarter.
current() {
    awk -v heading="### $2" '
        BEGIN { split("1e-6 1e-10 1e-13", target, " ") }
        NR == FNR {
            if (/^#/) inside = $0 == heading
            if (inside && /^\| *[0-9]/) {
                gsub(/[ `]/, "")
                split($0, cell, "|")
                listed[cell[3]] = 1
                for (t = 1; t <= 3; t++) shown[cell[3], t] = cell[t + 3] == "" ? 1e99 : cell[t + 3] + 0
            }
            next
        }
        FNR > 1 {
            split($0, cell, ",")
            rule = cell[2]
            run[rule] = 1
            size = sqrt(cell[5]^2 + cell[6]^2)
            for (t = 1; t <= 3 && cell[7] != ""; t++) {
                goal = target[t] * (size > 1 ? size : 1)
                cost = cell[4] + 0
                firm = cell[10] == "ok" && !(rule ~ /^gsl|auto$/ && cell[3] >= 12)
                if (cell[7] - cell[15] <= goal && (!((rule, t) in best) || cost < best[rule, t]))
                    best[rule, t] = cost
                if (firm && cell[7] + cell[15] <= goal && (!((rule, t) in sure) || cost < sure[rule, t]))
                    sure[rule, t] = cost
            }
        }
        END {
            for (rule in listed) if (!(rule in run)) stale = stale " " rule
            for (rule in run) {
                slack = rule ~ /^gsl|auto$/ ? 1.25 : 1
                for (t = 1; t <= 3; t++) {
                    least = (rule, t) in best ? best[rule, t] : 1e99
                    most = (rule, t) in sure ? sure[rule, t] : 1e99
                    if (!(rule in listed) || shown[rule, t] * slack < least || shown[rule, t] > most * slack)
                        stale = stale " " rule "@" target[t]
                }
            }
            if (stale != "") print heading " is out of date:" stale
            exit stale != ""
        }' "$1" "$2/compare.csv"
}

test_the_rankings_are_current() {
    local page=$SOURCE_DIR/docs/comparison.md program ladder problems
    program=$(command -v reproquad)
    ladder=$(sed -n 's/^reproquad compare .* --n \([0-9,]*\) .*/\1/p' "$page")
    mapfile -t problems < <(sed -n 's/^### //p' "$page")
    ((${#problems[@]} >= 7)) || fail "a class has no ranking"
    for problem in "${problems[@]}"; do
        # Without a PATH there is no gnuplot, and so no time is spent on plots.
        PATH=/nonexistent "$program" compare --problem "$problem" --n "$ladder" --out "$problem" >/dev/null
        current "$page" "$problem" || fail "run tools/comparison BUILD"
    done
    sed -E 's/^(\| +1 \|[^|]*\|) +[0-9]+/\1 99999/' "$page" >stale.md
    if current stale.md "${problems[0]}"; then
        fail "a wrong count went unnoticed"
    fi
}

test_every_rule_and_parameter_is_documented() {
    local rule words
    exits 0 reproquad list rules --format csv
    for rule in $(column rule); do
        grep -F "| \`$rule\` |" "$SOURCE_DIR/docs/rules.md" >entry || fail "rules.md lacks $rule"
        mapfile -t words < <(grep "^$rule," stdout | grep -oE '[a-z0-9]+=' | grep -v digits)
        for word in "${words[@]}"; do
            contains entry "\`${word%=}\`"
        done
    done
}

run_tests
