/* H(t) = rate t. */
#include "core/life/model/life_model.h"

enum {
    RATE
};

static double hazard(const double *p, double age)
{
    (void)age;
    return p[RATE];
}

static double hazard_over(const double *p, double age, double span)
{
    return hazard(p, age) * span;
}

static double age_at_cumulative_hazard(const double *p, double level)
{
    return level / p[RATE];
}

static double remaining_life(const double *p, double age)
{
    return 1 / hazard(p, age);
}

static ShapeAndScale shape_and_scale(const double *p)
{
    return (ShapeAndScale){1, 1 / p[RATE]};
}

const Family exponential_family = {
    .name = "exponential",
    .parameter_count = 1,
    .parameters = {{"rate", PARAMETER_POSITIVE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .shape_and_scale = shape_and_scale,
    .age_at_cumulative_hazard = age_at_cumulative_hazard,
    .remaining_life = remaining_life,
};
