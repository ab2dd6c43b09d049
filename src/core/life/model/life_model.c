#include "core/life/model/life_model.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

#include "core/numeric/scalar.h"

/* Searches and integrals run in the log of time, over every positive double. */
#define LOG_SHORTEST (-745.0)
#define LOG_LONGEST 709.78

const Family *const life_families[FAMILY_COUNT] = {
    [FAMILY_WEIBULL] = &weibull_family,
    [FAMILY_EXPONENTIAL] = &exponential_family,
    [FAMILY_GOMPERTZ] = &gompertz_family,
    [FAMILY_LOGNORMAL] = &lognormal_family,
};

typedef struct Query {
    const LifeModel *model;
    double age;
    double log_target;
    double discount;
} Query;

bool model_is_valid(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    for (int i = 0; i < family->parameter_count; i++) {
        double value = model->parameters[i];
        ParameterKind kind = family->parameters[i].kind;
        if (!isfinite(value) || (kind == PARAMETER_POSITIVE && value <= 0) ||
            (kind == PARAMETER_OPTIONAL && value < 0))
            return false;
    }
    return true;
}

ShapeAndScale model_shape_and_scale(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    const double *p = model->parameters;
    ShapeAndScale found =
        family->shape_and_scale ? family->shape_and_scale(p) : (ShapeAndScale){p[0], p[1]};
    return isfinite(found.scale) && found.scale > 0 ? found : (ShapeAndScale){NAN, NAN};
}

double model_peak_age(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    return family->peak_age ? family->peak_age(model->parameters) : INFINITY;
}

/* Where a rising function of log time crosses 0, as a time: 0 or Infinity if it does not. */
static double crossing_time(RealFunction rising, Query *query, double log_latest)
{
    if (rising(LOG_SHORTEST, query) >= 0)
        return 0;
    if (rising(log_latest, query) < 0)
        return INFINITY;
    return exp(find_root(rising, query, LOG_SHORTEST, log_latest, DBL_EPSILON));
}

static double discounted_level(const Query *query, double span)
{
    return model_hazard_over(query->model, query->age, span) + query->discount * span;
}

/* Bounded, so that overflow at the ends of the range does not slow the root finder down. */
static double log_excess(double value, double log_target)
{
    return clamp(log(value) - log_target, -2000, 2000);
}

static double level_excess(double log_span, void *context)
{
    const Query *query = context;
    return log_excess(discounted_level(query, exp(log_span)), query->log_target);
}

double model_span_to_level(const LifeModel *model, double age, double level)
{
    const Family *family = life_families[model->family];
    if (level == 0 || level == INFINITY)
        return level;
    if (age == 0 && family->age_at_cumulative_hazard) {
        double span = family->age_at_cumulative_hazard(model->parameters, level);
        if (!isnan(span))
            return span;
    }
    Query query = {.model = model, .age = age, .log_target = log(level)};
    return crossing_time(level_excess, &query, LOG_LONGEST);
}

double model_quantile(const LifeModel *model, double probability)
{
    return model_span_to_level(model, 0, -log1p(-probability));
}

static double hazard_excess(double log_age, void *context)
{
    const Query *query = context;
    return log_excess(model_hazard(query->model, exp(log_age)), query->log_target);
}

static double hazard_shortfall(double log_age, void *context)
{
    return -hazard_excess(log_age, context);
}

double model_age_at_hazard(const LifeModel *model, double rate)
{
    double peak = model_peak_age(model);
    double first = model_hazard(model, 0);
    double last = model_hazard(model, peak);
    Query query = {.model = model, .log_target = log(rate)};

    if (last < first && rate < first)
        return rate <= last ? INFINITY : crossing_time(hazard_shortfall, &query, LOG_LONGEST);
    if (rate <= first)
        return 0;
    if (rate > last)
        return INFINITY;
    return crossing_time(hazard_excess, &query, clamp(log(peak), LOG_SHORTEST, LOG_LONGEST));
}

/* Scaled by the time at the piece's end, so that no sum inside the quadrature overflows. */
static double survival_in_log_time(double log_span, void *context)
{
    const Query *query = context;
    return exp(log_span - query->log_target - discounted_level(query, exp(log_span)));
}

double model_time_alive(const LifeModel *model, double age, double span, double discount)
{
    /* Cutting where the hazard reaches these levels shows the quadrature every cliff. */
    static const double levels[] = {1e-14, 1e-7, 1e-3, 0.1, 1, 4, 16, 48, 200, 1500};
    Query query = {.model = model, .age = age, .discount = discount};
    double total = 0;
    double from = 0;

    for (size_t i = 0; i < sizeof levels / sizeof *levels && from < fmin(span, DBL_MAX); i++) {
        query.log_target = log(levels[i]);
        double to = fmin(fmin(crossing_time(level_excess, &query, LOG_LONGEST), span), DBL_MAX);
        if (to <= from)
            continue;
        double piece = to;
        if (i > 0) {
            query.log_target = log(to);
            /* Subnormal times come in steps, which no refinement smooths. */
            double tolerance = fmax(1e-12 * total, 4 * DBL_TRUE_MIN) / to;
            piece *= integrate(survival_in_log_time, &query, fmax(log(from), LOG_SHORTEST),
                               query.log_target, tolerance);
        }
        total += piece;
        from = to;
        if (piece < 1e-17 * total && levels[i] > 16)
            break;
    }
    return total;
}

double model_remaining_life(const LifeModel *model, double age)
{
    const Family *family = life_families[model->family];
    double closed = family->remaining_life ? family->remaining_life(model->parameters, age) : NAN;
    return isnan(closed) ? model_time_alive(model, age, INFINITY, 0) : closed;
}
