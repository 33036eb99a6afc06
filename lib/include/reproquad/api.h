/* What every public header needs: linkage, attributes and the complex type. */
#ifndef REPROQUAD_API_H
#define REPROQUAD_API_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define RQ_BEGIN_DECLS extern "C" {
#define RQ_END_DECLS }
#else
#define RQ_BEGIN_DECLS
#define RQ_END_DECLS
#endif

#define RQ_API __attribute__((visibility("default")))
#define RQ_MUST_CHECK __attribute__((warn_unused_result))
#define RQ_PRINTF(position) __attribute__((format(printf, position, (position) + 1)))

/** The last member of every struct that may grow. Later releases carve new members out of it, and
 *  zero always selects the earlier behaviour: so initialise such a struct, as in `{.n = 8}`. */
#define RQ_RESERVED uint64_t reserved[8]

/** C's `double complex`. GCC and Clang accept it in C++ too, where it is laid out as
 *  `std::complex<double>`. */
__extension__ typedef double _Complex rq_complex;

#endif
