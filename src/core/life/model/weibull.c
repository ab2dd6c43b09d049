/* H(t) = base_rate t + (t / scale)^shape. */
#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_gamma.h>
#include <math.h>

#include "core/life/model/life_model.h"

enum {
    SHAPE,
    SCALE,
    BASE_RATE
};

static double log_ratio(const double *p, double age)
{
    double ratio = age / p[SCALE];
    return isnormal(ratio) ? log(ratio) : log(age) - log(p[SCALE]);
}

static double wear(const double *p, double age)
{
    double ratio = age / p[SCALE];
    return isnormal(ratio) ? pow(ratio, p[SHAPE]) : exp(p[SHAPE] * log_ratio(p, age));
}

static double hazard(const double *p, double age)
{
    double ratio = age / p[SCALE];
    double power = pow(ratio, p[SHAPE] - 1);
    double rate = p[SHAPE] / p[SCALE] * power;
    if (p[SHAPE] != 1 && !(isnormal(ratio) && isnormal(power) && isnormal(rate)))
        rate = exp(log(p[SHAPE]) - log(p[SCALE]) + (p[SHAPE] - 1) * log_ratio(p, age));
    return p[BASE_RATE] + rate;
}

static double wear_over(const double *p, double age, double span)
{
    double at_end = wear(p, age + span);
    if (age == 0 || span == INFINITY)
        return at_end;
    double difference = at_end - wear(p, age);
    if (difference > at_end / 128 && at_end < INFINITY)
        return difference;

    /* The difference cancelled or overflowed: take it as a share of the wear at the end. */
    double growth = span / age < INFINITY ? log1p(span / age) : log(span) - log(age);
    double share = -expm1(-p[SHAPE] * growth);
    if (isnormal(share) && at_end < INFINITY)
        return at_end * share;
    double log_share = isnormal(share) ? log(share) : log(p[SHAPE]) + log(span) - log(age);
    return exp(p[SHAPE] * (log_ratio(p, age) + growth) + fmin(log_share, 0));
}

static double hazard_over(const double *p, double age, double span)
{
    return wear_over(p, age, span) + (p[BASE_RATE] > 0 ? p[BASE_RATE] * span : 0);
}

static double age_at_cumulative_hazard(const double *p, double level)
{
    double age = p[SCALE] * pow(level, 1 / p[SHAPE]);
    return p[BASE_RATE] == 0 && isnormal(age) ? age : NAN;
}

/* Under a small shape much of the mean lies beyond the largest double, out of quadrature's reach.
 */
static double remaining_life(const double *p, double age)
{
    double order = 1 / p[SHAPE];
    double worn = wear(p, age);
    if (p[BASE_RATE] > 0 || (age > 0 && (order < 10 || worn > order)))
        return NAN;
    double whole = exp(log(p[SCALE]) + lgamma(1 + order) + worn);
    gsl_sf_result tail;
    if (age == 0 || whole == INFINITY)
        return whole;
    return gsl_sf_gamma_inc_Q_e(order, worn, &tail) == GSL_SUCCESS ? whole * tail.val : NAN;
}

const Family weibull_family = {
    .name = "weibull",
    .parameter_count = 3,
    .parameters = {{"shape", PARAMETER_POSITIVE},
                   {"scale", PARAMETER_POSITIVE},
                   {"base_rate", PARAMETER_OPTIONAL}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .age_at_cumulative_hazard = age_at_cumulative_hazard,
    .remaining_life = remaining_life,
};
