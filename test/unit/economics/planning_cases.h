/* Random inputs that the property tests of the planners share. */
#ifndef RELIAMAINT_TEST_PLANNING_CASES_H
#define RELIAMAINT_TEST_PLANNING_CASES_H

#include <math.h>

#include "harness.h"

static inline bool one_in(unsigned count)
{
    return gsl_rng_uniform_int(test_rng, count) == 0;
}

/* A value in half the cases, and 0 in the rest. */
static inline double sometimes_log_between(double lower, double upper)
{
    return one_in(2) ? random_log_between(lower, upper) : 0;
}

/* Like random_model, with Gompertz hazards that fall or stay level as well. */
static inline LifeModel random_planning_model(double typical_life)
{
    LifeModel model = random_model(typical_life);
    if (model.family == FAMILY_GOMPERTZ && one_in(3))
        model.parameters[1] *= one_in(4) ? 0 : -1;
    return model;
}

/* The same model in a unit that makes every time larger by the factor. */
static inline LifeModel stretched_model(LifeModel model, double factor)
{
    double *p = model.parameters;
    if (model.family == FAMILY_WEIBULL || model.family == FAMILY_LOGNORMAL)
        return (LifeModel){model.family, {p[0], p[1] * factor, p[2] / factor}};
    return (LifeModel){model.family, {p[0] / factor, p[1] / factor}};
}

static inline double stretched_discount_rate(double rate, double factor)
{
    return expm1(log1p(rate) / factor);
}

#endif
