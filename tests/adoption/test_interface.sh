#!/usr/bin/env bash
# What a program that uses the library sees: its headers, its symbols and its BLAS.
# shellcheck source=../support/tap.sh
source "$(dirname "$0")/../support/tap.sh"

include=$SOURCE_DIR/lib/include
library=$BUILD_DIR/lib/libreproquad

# compile_each_header COMPILER FLAGS...: each alone, and twice to try its guard.
compile_each_header() {
    local header
    for header in "$include"/reproquad/*.h; do
        printf '#include <reproquad/%s>\n' "${header##*/}"{,} >unit
        exits 0 "$@" -Wall -Wextra -Wpedantic -Werror -fsyntax-only -I "$include" unit
    done
}

test_headers_compile_alone_as_c() {
    compile_each_header cc -x c -std=c11
}

test_headers_compile_alone_as_cpp() {
    command -v c++ >/dev/null || skip 'there is no C++ compiler'
    compile_each_header c++ -x c++ -std=c++11
}

test_headers_need_no_other_library() {
    exits 1 grep -rE '#include <(gsl|flint|arb|acb|lapack|cblas)' "$include"
}

test_the_shared_library_exports_what_the_headers_declare() {
    cat "$include"/reproquad/*.h | tr '\n' ' ' | sed 's/RQ_PRINTF([0-9])//g' |
        grep -oE 'RQ_API [^;(]*\brq_\w+\(' | grep -oE 'rq_\w+\($' | tr -d '(' | sort >declared
    contains declared rq_version
    nm -D --defined-only --format=just-symbols "$library.so" | sort >exported
    # Sanitizers add names of their own, which C reserves.
    exits 0 diff declared <(grep -v '^_' exported)
}

test_the_static_library_defines_only_rq_names() {
    nm -g --defined-only --format=just-symbols "$library.a" >defined
    contains defined rq_version
    exits 1 grep -vE '^(rq_|_|\.|$)|:$' defined
}

# GSL's pkg-config file adds gslcblas, which is slow and takes over cblas_* if it is loaded first.
test_cblas_is_bound_to_openblas() {
    local file
    for file in "$library.so" "$BUILD_DIR/tools/reproquad/reproquad"; do
        LD_DEBUG=bindings ldd -r "$file" 2>&1 | grep 'symbol .cblas_' >bound
        contains bound cblas_zgemm
        exits 1 grep -v ' to .*openblas' bound
    done
}

run_tests
