# shellcheck shell=bash
# What tools/check and .ci/run share: steps that are counted, and go on after a failure.

passed=0 failed=0 skipped=0

# step TITLE COMMAND...: counts as one test.
step() {
    printf '\n== %s\n' "$1"
    if "${@:2}"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $1"
        return 1
    fi
}

# configure BUILD OPTION...: sets up the build directory, or brings it to these options.
configure() {
    if [[ -f $1/build.ninja ]]; then
        meson configure "$@" >/dev/null
    else
        meson setup "$@" >/dev/null || {
            tail -n 20 "$1/meson-logs/meson-log.txt"
            return 1
        }
    fi
}

# build BUILD OPTION...: with warnings as errors.
build() {
    configure "$@" -Dwerror=true && ninja -C "$1" --quiet
}

# run_tests BUILD ARGUMENT...: counts each of Meson's tests.
run_tests() {
    local directory=$1 status=0 results bad
    shift
    rm -f "$directory"/meson-logs/counted*.json
    meson test -C "$directory" --no-rebuild --print-errorlogs --logbase counted "$@" || status=$?
    results=$(grep -oh '"result": "[A-Z]*"' "$directory"/meson-logs/counted*.json || true)
    passed=$((passed + $(grep -c '"OK"' <<<"$results" || true)))
    skipped=$((skipped + $(grep -c '"SKIP"' <<<"$results" || true)))
    bad=$(grep -cvE '"(OK|SKIP)"' <<<"$results" || true)
    failed=$((failed + (bad == 0 && status != 0 ? 1 : bad)))
}

# Prints the closing line. Its status is that of the whole run.
close_steps() {
    printf '\n%d passed, %d failed' "$passed" "$failed"
    ((skipped == 0)) || printf ', %d skipped' "$skipped"
    printf '\n'
    ((failed == 0))
}
