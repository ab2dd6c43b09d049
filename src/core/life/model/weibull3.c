/* A Weibull life that starts at `location`. Up to and at that age the hazard is 0. */
#include <math.h>

#include "core/life/model/life_model.h"

enum {
    SHAPE,
    SCALE,
    LOCATION
};

static LifeModel wear_of(const double *p)
{
    return weibull_model(p[SHAPE], p[SCALE], 0);
}

static double hazard(const double *p, double age)
{
    LifeModel wear = wear_of(p);
    return age > p[LOCATION] || p[LOCATION] == 0 ? model_hazard(&wear, age - p[LOCATION]) : 0;
}

static double hazard_over(const double *p, double age, double span)
{
    LifeModel wear = wear_of(p);
    double worn = age - p[LOCATION];
    return model_hazard_over(&wear, fmax(worn, 0), span + fmin(worn, 0));
}

static double onset(const double *p)
{
    return p[LOCATION];
}

static double age_at_cumulative_hazard(const double *p, double level)
{
    LifeModel wear = wear_of(p);
    return p[LOCATION] + model_span_to_level(&wear, 0, level);
}

static double remaining_life(const double *p, double age)
{
    LifeModel wear = wear_of(p);
    double worn = age - p[LOCATION];
    return model_remaining_life(&wear, fmax(worn, 0)) - fmin(worn, 0);
}

const Family weibull3_family = {
    .name = "weibull3",
    .parameter_count = 3,
    .parameters = {{"shape", PARAMETER_POSITIVE},
                   {"scale", PARAMETER_POSITIVE},
                   {"location", PARAMETER_NON_NEGATIVE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .onset = onset,
    .age_at_cumulative_hazard = age_at_cumulative_hazard,
    .remaining_life = remaining_life,
};
