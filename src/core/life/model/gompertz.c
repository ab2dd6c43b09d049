/* h(t) = initial_rate e^(growth t). Under a negative growth some units never fail. */
#include <math.h>

#include "core/life/model/life_model.h"
#include "core/numeric/scalar.h"

enum {
    INITIAL_RATE,
    GROWTH
};

static double hazard(const double *p, double age)
{
    if (p[GROWTH] == 0)
        return p[INITIAL_RATE];
    double factor = exp(p[GROWTH] * age);
    return isnormal(factor) ? p[INITIAL_RATE] * factor
                            : exp(log(p[INITIAL_RATE]) + p[GROWTH] * age);
}

static double hazard_over(const double *p, double age, double span)
{
    if (p[GROWTH] == 0)
        return p[INITIAL_RATE] * span;
    double rise = p[GROWTH] * span;
    double rate = hazard(p, age);
    double total = rate * (span * expm1_ratio(rise));
    if (isnormal(rate) && isnormal(total))
        return total;

    /* Something overflowed or underflowed on the way. */
    double log_length = fabs(rise) < 1
                            ? log(span) + log(expm1_ratio(rise))
                            : fmax(rise, 0) + log1p(-exp(-fabs(rise))) - log(fabs(p[GROWTH]));
    return exp(log(p[INITIAL_RATE]) + p[GROWTH] * age + log_length);
}

static double age_at_cumulative_hazard(const double *p, double level)
{
    double rise = level / p[INITIAL_RATE] * p[GROWTH];
    if (!isnormal(rise))
        return NAN;
    return rise <= -1 ? INFINITY : log1p(rise) / p[GROWTH];
}

static double remaining_life(const double *p, double age)
{
    if (p[GROWTH] == 0)
        return 1 / hazard(p, age);
    return p[GROWTH] < 0 ? INFINITY : NAN;
}

static ShapeAndScale shape_and_scale(const double *p)
{
    return (ShapeAndScale){p[INITIAL_RATE] / p[GROWTH], 1 / p[GROWTH]};
}

const Family gompertz_family = {
    .name = "gompertz",
    .parameter_count = 2,
    .parameters = {{"initial_rate", PARAMETER_POSITIVE}, {"growth", PARAMETER_FINITE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .shape_and_scale = shape_and_scale,
    .age_at_cumulative_hazard = age_at_cumulative_hazard,
    .remaining_life = remaining_life,
};
