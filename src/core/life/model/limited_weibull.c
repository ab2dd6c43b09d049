/* A share of the units has a Weibull life, and the rest never fail. */
#include <math.h>

#include "core/life/model/life_model.h"
#include "core/life/model/mixing.h"
#include "core/numeric/scalar.h"

enum {
    SHAPE,
    SCALE,
    SHARE
};

static LifeModel weak_life(const double *p)
{
    return weibull_model(p[SHAPE], p[SCALE], 0);
}

/* That a unit which has reached the age is one of those that fail. */
static double weak_log_odds(const double *p, double age)
{
    LifeModel weak = weak_life(p);
    return p[SHARE] == 1 ? INFINITY : log_odds(p[SHARE]) - model_cumulative_hazard(&weak, age);
}

static double hazard(const double *p, double age)
{
    LifeModel weak = weak_life(p);
    return weighted(weak_log_odds(p, age), model_hazard(&weak, age));
}

static double hazard_over(const double *p, double age, double span)
{
    LifeModel weak = weak_life(p);
    return mixed_level(weak_log_odds(p, age), model_hazard_over(&weak, age, span), 0);
}

/* The derivative of ln h has the opposite sign, at the age where the weak have that level of H. */
static double hazard_decline(double log_level, void *context)
{
    const double *p = context;
    double level = exp(log_level);
    return level * chance_of(level - log_odds(p[SHARE])) - (p[SHAPE] - 1) / p[SHAPE];
}

static int turns(const double *p, double *ages)
{
    if (p[SHAPE] <= 1 || p[SHARE] == 1)
        return 0;
    ages[0] = p[SCALE] * exp(find_root(hazard_decline, (void *)p, -50, 5, 1e-12) / p[SHAPE]);
    return 1;
}

static double age_at_cumulative_hazard(const double *p, double level)
{
    LifeModel weak = weak_life(p);
    if (p[SHARE] == 1)
        return model_span_to_level(&weak, 0, level);
    return model_quantile(&weak, fmin(-expm1(-level) / p[SHARE], 1));
}

static double remaining_life(const double *p, double age)
{
    LifeModel weak = weak_life(p);
    return p[SHARE] < 1 ? INFINITY : model_remaining_life(&weak, age);
}

const Family limited_weibull_family = {
    .name = "limited_weibull",
    .parameter_count = 3,
    .parameters = {{"shape", PARAMETER_POSITIVE},
                   {"scale", PARAMETER_POSITIVE},
                   {"share", PARAMETER_SHARE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .turns = turns,
    .age_at_cumulative_hazard = age_at_cumulative_hazard,
    .remaining_life = remaining_life,
};
