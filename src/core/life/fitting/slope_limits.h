/* What the profile log-likelihood does at the two ends of the slope's range. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SLOPE_LIMITS_H
#define RELIAMAINT_CORE_LIFE_FITTING_SLOPE_LIMITS_H

#include "core/life/fitting/likelihood.h"

#define STEEPEST_SLOPE 1e60

/* As the slope grows, the model tends to one where every life ends at the same age. */
typedef enum SteepLimit {
    STEEP_FALLS,      /* to -Infinity: no such model fits */
    STEEP_LEVELS_OFF, /* at a value that a finite slope may or may not beat */
    STEEP_IS_BEST     /* no finite slope does as well */
} SteepLimit;

SteepLimit steep_limit(Likelihood *likelihood);

/* Whether the profile is known to be concave in the slope, and so has at most one peak. */
bool profile_is_concave(const Likelihood *likelihood);

/* The length of the axis that the data cover. */
double data_extent(const Likelihood *likelihood);

/* A slope at which the model cannot be told from its limit at 0, yet derivatives still hold. */
double flattest_slope(const Likelihood *likelihood);

/* A slope from which on the profile follows its steep limit, and has no more turns. */
double settled_slope(const Likelihood *likelihood);

#endif
