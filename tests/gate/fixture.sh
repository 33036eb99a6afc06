# shellcheck shell=bash
# Runs fixture.c against a reference file in ./ref.

write_reference() {
    mkdir -p ref/demo
    cat >ref/demo/table1.csv <<END
row,column,printed
n=2,error,4.167e-02
n=4,error,1.042e-02
n=8,error,2.604e-03
END
}

fixture() {
    [[ -d ref ]] || write_reference
    "$BUILD_DIR/tests/gate/fixture" --reference ref "$@"
}
