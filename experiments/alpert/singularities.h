/* The paper's three singular functions s. */
#ifndef ALPERT_SINGULARITIES_H
#define ALPERT_SINGULARITIES_H

#include <reproquad/correction.h>

typedef struct {
    const char *name;
    rq_end_kind kind;
    double exponent;
} singularity;

enum {
    SINGULARITIES = 3
};

extern const singularity singularities[SINGULARITIES];

#endif
