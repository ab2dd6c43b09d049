/* Random inputs that the property tests of the planners share. */
#ifndef RELIAMAINT_TEST_PLANNING_CASES_H
#define RELIAMAINT_TEST_PLANNING_CASES_H

#include <math.h>
#include <string.h>

#include "core/numeric/scalar.h"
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
    const Family *family = life_families[model.family];
    for (int i = 0; i < family->parameter_count; i++) {
        const char *name = family->parameters[i].name;
        if (strstr(name, "scale") || strstr(name, "location"))
            model.parameters[i] *= factor;
        if (strstr(name, "rate") || strstr(name, "growth"))
            model.parameters[i] /= factor;
    }
    return model;
}

typedef struct Weighting {
    LifeModel wear; /* the model from its onset on */
    double onset;
    RealFunction weight;
    void *context;
} Weighting;

static inline double weighted_hazard(double log_worn, void *context)
{
    const Weighting *w = context;
    double worn = exp(log_worn);
    double weight = w->weight(w->onset + worn, w->context);
    return weight == 0 ? 0 : weight * model_hazard(&w->wear, worn) * worn;
}

/* The integral of weight(age) h(age), in the log of the time since the hazard's onset. */
static inline double integrate_hazard(const LifeModel *model, RealFunction weight, void *context,
                                      double from, double to)
{
    const double *p = model->parameters;
    Weighting w = {*model, 0, weight, context};
    if (model->family == FAMILY_WEIBULL3)
        w = (Weighting){weibull_model(p[0], p[1], 0), p[2], weight, context};
    if (to <= w.onset)
        return 0;
    double end = log(to - w.onset);
    double start = from > w.onset ? log(from - w.onset) : end - 150;
    return integrate(weighted_hazard, &w, start, end, 1e-280);
}

static inline double stretched_discount_rate(double rate, double factor)
{
    return expm1(log1p(rate) / factor);
}

#endif
