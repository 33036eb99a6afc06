#include "singularities.h"

const singularity singularities[SINGULARITIES] = {
    {"log", RQ_END_LOG, 0},
    {"x^-0.5", RQ_END_POWER, -0.5},
    {"x^0.5", RQ_END_POWER, 0.5},
};
