/* The fuzz target, with libFuzzer's name and signature. */
#ifndef RQ_TESTS_READER_FUZZ_READER_H
#define RQ_TESTS_READER_FUZZ_READER_H

#include <stddef.h>
#include <stdint.h>

/** Reads the bytes under several schemas, and aborts if the reader breaks a promise. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
