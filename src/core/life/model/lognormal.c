/* ln T is normal, with mean ln scale and standard deviation shape. */
#include <gsl/gsl_cdf.h>
#include <math.h>

#include "core/life/model/life_model.h"
#include "core/numeric/normal.h"
#include "core/numeric/scalar.h"

enum {
    SHAPE,
    SCALE
};

static double standardise(const double *p, double age)
{
    double ratio = age / p[SCALE];
    return (isnormal(ratio) ? log(ratio) : log(age) - log(p[SCALE])) / p[SHAPE];
}

static double hazard(const double *p, double age)
{
    if (age == 0 || age == INFINITY)
        return 0;
    return exp(normal_log_hazard(standardise(p, age)) - log(p[SHAPE]) - log(age));
}

static double hazard_over(const double *p, double age, double span)
{
    if (age == 0 || span == INFINITY)
        return -normal_log_tail(standardise(p, span));
    double from = standardise(p, age);
    double width = (span / age < INFINITY ? log1p(span / age) : log(span) - log(age)) / p[SHAPE];
    if (from == INFINITY)
        return INFINITY;
    if (from == -INFINITY || width == INFINITY)
        return -normal_log_tail(standardise(p, age + span));

    /* Simpson's rule is exact to rounding where the difference would cancel. */
    if (width * (1 + fmax(-from, 0)) < 2e-3)
        return width * (normal_hazard(from) / 6 + normal_hazard(from + width / 2) / 1.5 +
                        normal_hazard(from + width) / 6);
    if (from > 1)
        return width * (from + width / 2) +
               (normal_log_hazard(from + width) - normal_log_hazard(from));
    return normal_log_tail(from) - normal_log_tail(from + width);
}

/* The derivative of ln h has the sign of this. */
static double hazard_slope(double z, void *context)
{
    const double *shape = context;
    return normal_hazard(z) - z - *shape;
}

static int turns(const double *p, double *ages)
{
    double shape = p[SHAPE];
    /* Far in the tail the normal hazard is z + 1/z - 2/z^3, and the slope would cancel. */
    double z = shape < 1e-3 ? 1 / shape - 2 * shape
                            : find_root(hazard_slope, &shape, -shape - 1, 1 / shape + 1, 1e-12);
    ages[0] = p[SCALE] * exp(fmin(shape * z, 1));
    return 1;
}

static double age_at_cumulative_hazard(const double *p, double level)
{
    double z = level < M_LN2 ? gsl_cdf_ugaussian_Pinv(-expm1(-level))
                             : gsl_cdf_ugaussian_Qinv(exp(-level));
    double age = p[SCALE] * exp(p[SHAPE] * z);
    return level < 700 && isnormal(age) ? age : NAN;
}

static double remaining_life(const double *p, double age)
{
    if (age == 0)
        return exp(log(p[SCALE]) + p[SHAPE] * p[SHAPE] / 2);
    double z = standardise(p, age);
    /* The expected age at failure over this age is a ratio of two normal hazards. */
    double log_growth = normal_log_hazard(z) - normal_log_hazard(z - p[SHAPE]);
    if (fabs(z) > 100 || !(log_growth > 1e-2))
        return NAN;
    return exp(log(age) + log_growth) * -expm1(-log_growth);
}

const Family lognormal_family = {
    .name = "lognormal",
    .parameter_count = 2,
    .parameters = {{"shape", PARAMETER_POSITIVE}, {"scale", PARAMETER_POSITIVE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .turns = turns,
    .age_at_cumulative_hazard = age_at_cumulative_hazard,
    .remaining_life = remaining_life,
};
