/* Where a model and a sample differ most. */
#ifndef RELIAMAINT_CORE_LIFE_GOODNESS_GAP_H
#define RELIAMAINT_CORE_LIFE_GOODNESS_GAP_H

#include "core/life/goodness/bands.h"

/* A run of bands, with the failures in it and those that the model expects of its units. */
typedef struct Gap {
    int first;
    int end;
    double observed;
    double expected;
} Gap;

/* Twice the log-likelihood ratio of a Poisson count. */
static inline double count_deviance(double observed, double expected)
{
    return 2 * ((observed > 0 ? observed * (log(observed) - log(expected)) : 0) -
                (observed - expected));
}

static inline bool is_slight(double observed, double expected)
{
    return fabs(observed - expected) < 0.1 * expected;
}

/* The most telling of the runs over which the factors on the hazard stay above, or below, 1. */
Gap widest_gap(const Bands *bands, const double factors[BAND_COUNT]);

#endif
