/* What the tests of fits share. The reference likelihood comes from life_model alone. */
#ifndef RELIAMAINT_TEST_FITTING_CASES_H
#define RELIAMAINT_TEST_FITTING_CASES_H

#include "core/life/fitting/fit.h"
#include "harness.h"

static inline bool coin(double chance)
{
    return random_between(0, 1) < chance;
}

static inline LifeSample rescaled(const LifeSample *sample, double factor)
{
    LifeSample copy = sample_new();
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        sample_add(&copy, (Observation){seen.age * factor, seen.weight, seen.entry * factor,
                                        seen.found_failed * factor, seen.failed});
    }
    return copy;
}

static inline double model_log_likelihood(const LifeSample *sample, const LifeModel *model)
{
    double sum = 0;
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        double term = -model_hazard_over(model, seen.entry, seen.age - seen.entry);
        if (seen.found_failed > 0)
            term += log(-expm1(-model_hazard_over(model, seen.age, seen.found_failed - seen.age)));
        else if (seen.failed)
            term += log(model_hazard(model, seen.age));
        sum += seen.weight * term;
    }
    return sum;
}

static inline FitOptions options_for(FamilyId family, BoundsMethod bounds)
{
    FitOptions options = DEFAULT_FIT_OPTIONS;
    options.family = family;
    options.bounds = bounds;
    return options;
}

#endif
