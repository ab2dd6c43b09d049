#include "core/life/model/life_model.h"

#include <float.h>
#include <math.h>
#include <stddef.h>

#include "core/numeric/scalar.h"

const Family *const life_families[FAMILY_COUNT] = {
    [FAMILY_WEIBULL] = &weibull_family,
    [FAMILY_EXPONENTIAL] = &exponential_family,
    [FAMILY_GOMPERTZ] = &gompertz_family,
    [FAMILY_LOGNORMAL] = &lognormal_family,
    [FAMILY_WEIBULL3] = &weibull3_family,
    [FAMILY_LIMITED_WEIBULL] = &limited_weibull_family,
    [FAMILY_WEIBULL_MIXTURE] = &weibull_mixture_family,
    [FAMILY_COMPETING_WEIBULL] = &competing_weibull_family,
};

typedef struct Query {
    const LifeModel *model;
    double age;
    double log_target;
    double discount;
} Query;

static bool is_of_kind(double value, ParameterKind kind)
{
    switch (kind) {
    case PARAMETER_FINITE:
        return isfinite(value);
    case PARAMETER_POSITIVE:
        return isfinite(value) && value > 0;
    case PARAMETER_SHARE:
        return value > 0 && value <= 1;
    case PARAMETER_PROPER_SHARE:
        return value > 0 && value < 1;
    default:
        return isfinite(value) && value >= 0;
    }
}

bool model_is_valid(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    for (int i = 0; i < family->parameter_count; i++)
        if (!is_of_kind(model->parameters[i], family->parameters[i].kind))
            return false;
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

static double discounted_level(const Query *query, double span)
{
    return model_hazard_over(query->model, query->age, span) + query->discount * span;
}

/* Bounded, so that overflow at the ends of the range does not slow the root finder down. */
static double level_excess(double log_span, void *context)
{
    const Query *query = context;
    return clamp(log(discounted_level(query, exp(log_span))) - query->log_target, -2000, 2000);
}

/* The span that reaches the query's level: 0 or Infinity if no double does. */
static double span_to_target(Query *query)
{
    if (level_excess(LOG_SHORTEST, query) >= 0)
        return 0;
    if (level_excess(LOG_LONGEST, query) < 0)
        return INFINITY;
    return exp(find_root(level_excess, query, LOG_SHORTEST, LOG_LONGEST, DBL_EPSILON));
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
    return span_to_target(&query);
}

double model_quantile(const LifeModel *model, double probability)
{
    return model_span_to_level(model, 0, -log1p(-probability));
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
    double spared = fmin(model_onset(model) - age, span);
    if (spared > 0)
        return spared * expm1_ratio(-discount * spared) +
               exp(-discount * spared) *
                   model_time_alive(model, model_onset(model), span - spared, discount);

    for (size_t i = 0; i < sizeof levels / sizeof *levels && from < fmin(span, DBL_MAX); i++) {
        query.log_target = log(levels[i]);
        double to = fmin(fmin(span_to_target(&query), span), DBL_MAX);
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
