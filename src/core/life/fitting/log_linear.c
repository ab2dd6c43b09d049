/*
 * The families whose log hazard is a straight line on the time axis: Weibull and exponential on a
 * log axis, Gompertz on a linear one.
 */
#include "core/life/fitting/likelihood.h"

#include "core/support/host.h"
#include "core/numeric/scalar.h"

Jet log_linear_level(Point at, double end, double span)
{
    /* The hazard, as a density over the distance back from the end, has this mean and variance. */
    double fall = at.slope * span;
    double log_length, mean, variance;
    if (fall < 0.1) {
        double x2 = fall * fall;
        log_length = log(span * expm1_ratio(-fall));
        mean =
            span * (0.5 - fall * (1.0 / 12 - x2 * (1.0 / 720 - x2 * (1.0 / 30240 - x2 / 1209600))));
        variance = span * span * (1.0 / 12 - x2 * (1.0 / 240 - x2 * (1.0 / 6048 - x2 / 172800)));
    } else {
        double share = -expm1(-fall);
        double cut = fall < 700 ? fall * (1 - share) / share : 0;
        log_length = log(share / at.slope);
        mean = (1 - cut) / at.slope;
        variance = (1 - (cut > 0 ? cut * fall / share : 0)) / at.slope / at.slope;
    }
    return (Jet){at.level + at.slope * end + log_length, 1, end - mean, 0, 0, variance};
}

static void add_intervals(const Likelihood *likelihood, Point at, Jet *sum)
{
    for (size_t i = 0; i < likelihood->sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(likelihood->sample, i);
        if (seen.found_failed == 0)
            continue;
        double end = axis_position(likelihood->axis, seen.found_failed);
        double span = axis_distance(likelihood->axis, seen.age, seen.found_failed);
        jet_add(sum, seen.weight, log_failure_chance(log_linear_level(at, end, span)));
    }
}

static Jet log_likelihood(Likelihood *likelihood, Point at)
{
    Moments moments = exposure_moments(&likelihood->exposure, at.slope);
    double exact = likelihood->census.exact_failures;
    double positions = exposure_failure_positions(&likelihood->exposure);
    double rate = exp(at.level);
    double expected = rate * moments.zeroth;
    Jet sum = {exact * at.level + positions * at.slope - expected,
               exact - expected,
               positions - rate * moments.first,
               -expected,
               -rate * moments.first,
               -rate * moments.second};
    if (likelihood->census.has_intervals)
        add_intervals(likelihood, at, &sum);
    return sum;
}

static Jet log_cumulative_hazard(TimeAxis axis, double age, Point at)
{
    if (age == 0 || age == INFINITY)
        return (Jet){.value = log(age)};
    return log_linear_level(at, axis_position(axis, age), axis_distance(axis, 0, age));
}

static Jet weibull_position_of(double log_hazard, Point at)
{
    double position = (log_hazard + log(at.slope) - at.level) / at.slope;
    return (Jet){position, -1 / at.slope, .slope = (1 / at.slope - position) / at.slope};
}

static Jet weibull_quantity(TimeAxis axis, Quantity quantity, Point at)
{
    switch (quantity.kind) {
    case LOG_SHAPE:
        return (Jet){log(at.slope), .slope = 1 / at.slope};
    case LOG_SCALE:
        return weibull_position_of(0, at);
    case LOG_QUANTILE:
        return weibull_position_of(log(-log1p(-quantity.argument)), at);
    default:
        return log_cumulative_hazard(axis, quantity.argument, at);
    }
}

static Point weibull_point(double shape, double log_scale)
{
    return (Point){log(shape) - shape * log_scale, shape};
}

static LifeModel weibull_of(double shape, double scale)
{
    return weibull_model(shape, scale, 0);
}

static LifeModel exponential_of(double shape, double scale)
{
    return (LifeModel){FAMILY_EXPONENTIAL, {shape / scale}};
}

/* H = shape (e^(t / scale) - 1), so a quantile is scale ln(1 + H / shape). */
static Jet gompertz_log_quantile(double probability, Jet log_shape, Point at)
{
    double excess = log(-log1p(-probability)) - log_shape.value;
    double scales = fmax(excess, 0) + log1p(exp(-fabs(excess)));
    double log_scales = excess < -40 ? excess : log(scales);
    double response = excess < -40 ? 1 : 1 / (1 + exp(-excess)) / scales;
    return (Jet){log_scales - log(at.slope), -response,
                 .slope = -response * log_shape.slope - 1 / at.slope};
}

static Jet gompertz_quantity(TimeAxis axis, Quantity quantity, Point at)
{
    Jet log_shape = {at.level - at.slope - log(at.slope), 1, .slope = -1 - 1 / at.slope};
    switch (quantity.kind) {
    case LOG_SHAPE:
        return log_shape;
    case LOG_SCALE:
        return (Jet){-log(at.slope), .slope = -1 / at.slope};
    case LOG_QUANTILE:
        return gompertz_log_quantile(quantity.argument, log_shape, at);
    default:
        return log_cumulative_hazard(axis, quantity.argument, at);
    }
}

static Point gompertz_point(double shape, double log_scale)
{
    double slope = exp(-log_scale);
    return (Point){log(shape) - log_scale + slope, slope};
}

static LifeModel gompertz_of(double shape, double scale)
{
    return (LifeModel){FAMILY_GOMPERTZ, {shape / scale, 1 / scale}};
}

const FitFamily weibull_fitting = {
    .logarithmic = true,
    .proportional_hazards = true,
    .log_likelihood = log_likelihood,
    .quantity = weibull_quantity,
    .point = weibull_point,
    .model = weibull_of,
};

/* Fitted with its shape fixed at 1. */
const FitFamily exponential_fitting = {
    .logarithmic = true,
    .proportional_hazards = true,
    .log_likelihood = log_likelihood,
    .quantity = weibull_quantity,
    .point = weibull_point,
    .model = exponential_of,
};

const FitFamily gompertz_fitting = {
    .proportional_hazards = true,
    .log_likelihood = log_likelihood,
    .quantity = gompertz_quantity,
    .point = gompertz_point,
    .model = gompertz_of,
};
