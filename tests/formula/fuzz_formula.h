/* The fuzz target, with libFuzzer's name and signature. */
#ifndef RQ_TESTS_FORMULA_FUZZ_FORMULA_H
#define RQ_TESTS_FORMULA_FUZZ_FORMULA_H

#include <stddef.h>
#include <stdint.h>

/** Parses the bytes and evaluates the result in every arithmetic. Aborts on a broken promise.
 *  Returns 0, as libFuzzer requires. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
