/*
 * The lognormal likelihood. Late entry can push the normal score z into the millions, and an
 * interval can be tiny, so every difference here is taken in a form that does not cancel.
 */
#include "core/life/fitting/likelihood.h"

#include <gsl/gsl_cdf.h>

#include "core/support/host.h"
#include "core/numeric/normal.h"

/* The standard normal distribution beyond z. Its hazard is m, and m' = 1 - variance. */
typedef struct Tail {
    double cumulative_hazard;
    double hazard;
    double log_hazard;
    double mean_excess; /* m - z */
    double variance;
    double hazard_slope;
    double hazard_curvature;
} Tail;

static double log_density(double z)
{
    return -0.5 * z * z - LOG_SQRT_2PI;
}

/* The last steps of Laplace's continued fraction give each term without a subtraction of z. */
static Tail far_tail_at(double z)
{
    double third = 0;
    for (int term = z > 200 ? 7 : z > 25 ? 12 : 22; term >= 3; term--)
        third = term / (z + third);
    double second = 2 / (z + third);
    double first = 1 / (z + second);
    Tail tail = {.hazard = z + first, .mean_excess = first, .variance = first * (second - first)};
    tail.log_hazard = log(tail.hazard);
    tail.cumulative_hazard = tail.log_hazard - log_density(z);
    tail.hazard_slope = 1 - tail.variance;
    tail.hazard_curvature = tail.hazard * first * first * second * (third - second);
    return tail;
}

static Tail tail_at(double z)
{
    if (!(z < 8))
        return far_tail_at(z);
    Tail tail = {.cumulative_hazard = -normal_log_tail(z)};
    tail.log_hazard = tail.cumulative_hazard + log_density(z);
    tail.hazard = exp(tail.log_hazard);
    tail.mean_excess = tail.hazard - z;
    tail.hazard_slope = tail.hazard * tail.mean_excess;
    tail.variance = 1 - tail.hazard_slope;
    tail.hazard_curvature = tail.hazard_slope * tail.mean_excess - tail.hazard * tail.variance;
    return tail;
}

static Jet score_at(Point at, double position)
{
    return (Jet){at.level + at.slope * position, 1, .slope = position};
}

/* How much H, m and m' rise from z to z + width, as a value and its derivatives by the level. */
static Jet rises_over(double z, double width, const Tail *end)
{
    if (width * (z < 0 ? 1 - z : 1 / (1 + z)) < 4e-3) {
        /* Two-point Gauss quadrature is exact to rounding here. */
        Tail left = tail_at(z + width * (0.5 - sqrt(1.0 / 12)));
        Tail right = tail_at(z + width * (0.5 + sqrt(1.0 / 12)));
        return (Jet){width * (left.hazard + right.hazard) / 2,
                     width * (left.hazard_slope + right.hazard_slope) / 2,
                     .level_level = width * (left.hazard_curvature + right.hazard_curvature) / 2};
    }
    Tail start = tail_at(z);
    if (z > 1)
        return (Jet){width * (z + width / 2) + log(end->hazard / start.hazard),
                     width + (end->mean_excess - start.mean_excess),
                     .level_level = start.variance - end->variance};
    return (Jet){end->cumulative_hazard - start.cumulative_hazard, end->hazard - start.hazard,
                 .level_level = end->hazard_slope - start.hazard_slope};
}

/* The hazard's integral over a span that ends at a position, where the tail is known. */
static Jet hazard_sum(Point at, double end, double span, Tail tail)
{
    if (span == INFINITY)
        return jet_chain(tail.cumulative_hazard, tail.hazard, tail.hazard_slope, score_at(at, end));
    double start = end - span;
    Jet sum = rises_over(score_at(at, start).value, at.slope * span, &tail);
    sum.slope = span * tail.hazard + start * sum.level;
    sum.level_slope = span * tail.hazard_slope + start * sum.level_level;
    sum.slope_slope = span * (start + end) * tail.hazard_slope + start * start * sum.level_level;
    return sum;
}

static Jet cumulative_hazard(Point at, double position)
{
    return hazard_sum(at, position, INFINITY, tail_at(score_at(at, position).value));
}

static Jet log_chance_within(Point at, double end, double span)
{
    Jet sum = hazard_sum(at, end, span, tail_at(score_at(at, end).value));
    if (sum.value > 700)
        return (Jet){0};
    Jet relative = {0};
    jet_add(&relative, 1 / sum.value, sum);
    return log_failure_chance(jet_chain(log(sum.value), 1, -1, relative));
}

/* The log of the chance that a new unit fails in the span. By symmetry it cannot underflow. */
static Jet log_chance_in_lower_tail(Point at, double end, double span)
{
    Point mirror = {-at.level, at.slope};
    Jet sum = span < INFINITY ? log_chance_within(mirror, span - end, span) : (Jet){0};
    jet_add(&sum, -1, cumulative_hazard(mirror, -end));
    sum.level = -sum.level;
    sum.level_slope = -sum.level_slope;
    return sum;
}

/* An interval's term, given survival to its start. */
static Jet interval_term(TimeAxis axis, Point at, Observation seen)
{
    double end = axis_position(axis, seen.found_failed);
    double span = axis_distance(axis, seen.age, seen.found_failed);
    if (score_at(at, end).value > 0)
        return log_chance_within(at, end, span);
    Jet sum = log_chance_in_lower_tail(at, end, span);
    if (seen.age > 0)
        jet_add(&sum, 1, cumulative_hazard(at, end - span));
    return sum;
}

static Jet row_term(TimeAxis axis, Point at, Observation seen)
{
    Jet sum = seen.found_failed > 0 ? interval_term(axis, at, seen) : (Jet){0};
    if (seen.age == 0)
        return sum;
    double position = axis_position(axis, seen.age);
    Jet score = score_at(at, position);
    double z = score.value;
    if (is_exact_failure(seen) && seen.entry == 0)
        return jet_chain(log_density(z), -z, -1, score);
    Tail tail = tail_at(z);
    if (is_exact_failure(seen))
        sum = jet_chain(tail.log_hazard, tail.mean_excess, -tail.variance, score);
    if (seen.age > seen.entry)
        jet_add(&sum, -1,
                hazard_sum(at, position, axis_distance(axis, seen.entry, seen.age), tail));
    return sum;
}

/* The same as all the rows' terms but those of the intervals. */
static Jet condensed_terms(const Condensed *condensed, const Node *nodes, size_t count, Point at)
{
    Jet sum = {0};
    Jet hazards = {0};
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i + 1);
        if (nodes[i].failures == 0 && nodes[i].exposure == 0)
            continue;
        Jet score = score_at(at, nodes[i].position);
        Tail tail = tail_at(score.value);
        jet_add(&sum, nodes[i].failures,
                jet_chain(tail.log_hazard, tail.mean_excess, -tail.variance, score));
        jet_add(&hazards, nodes[i].exposure,
                jet_chain(tail.hazard, tail.hazard_slope, tail.hazard_curvature, score));
    }
    /* Per unit of the axis the hazard is the slope times the normal one. */
    jet_add(&sum, -at.slope, hazards);
    jet_add(&sum, -1,
            (Jet){.slope = hazards.value,
                  .level_slope = hazards.level,
                  .slope_slope = 2 * hazards.slope});
    if (condensed->new_units > 0)
        jet_add(&sum, -condensed->new_units, cumulative_hazard(at, condensed->start));
    return sum;
}

static Jet log_likelihood(Likelihood *likelihood, Point at)
{
    /* Over so short a stretch of the score, the normal hazard is a polynomial to rounding. */
    const double widest_bin = 0.25;
    const Condensed *condensed = likelihood->condensed;
    double exact = likelihood->census.exact_failures;
    Jet sum = {exact * log(at.slope), .slope = exact / at.slope,
               .slope_slope = -exact / at.slope / at.slope};
    size_t node_count = 0;
    const Node *nodes =
        condensed ? condensed_nodes(condensed, widest_bin / at.slope, &node_count) : NULL;
    if (node_count > 0)
        jet_add(&sum, 1, condensed_terms(condensed, nodes, node_count, at));
    bool needs_rows = node_count == 0 || likelihood->census.has_intervals;
    for (size_t i = 0; needs_rows && i < likelihood->sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(likelihood->sample, i);
        if (node_count == 0)
            jet_add(&sum, seen.weight, row_term(likelihood->axis, at, seen));
        else if (seen.found_failed > 0)
            jet_add(&sum, seen.weight, interval_term(likelihood->axis, at, seen));
    }
    return sum;
}

static Jet position_of(double z, Point at)
{
    double position = (z - at.level) / at.slope;
    return (Jet){position, -1 / at.slope, .slope = -position / at.slope};
}

static Jet log_cumulative_hazard(Jet score)
{
    double z = score.value;
    /* Far down, H is the lower tail's probability, which may underflow. */
    if (z < -9)
        return jet_chain(normal_log_tail(-z), normal_hazard(-z), 0, score);
    double hazard_sum = -normal_log_tail(z);
    return jet_chain(log(hazard_sum), normal_hazard(z) / hazard_sum, 0, score);
}

static Jet quantity_of(TimeAxis axis, Quantity quantity, Point at)
{
    switch (quantity.kind) {
    case LOG_SHAPE:
        return (Jet){-log(at.slope), .slope = -1 / at.slope};
    case LOG_SCALE:
        return position_of(0, at);
    case LOG_QUANTILE:
        return position_of(gsl_cdf_ugaussian_Pinv(quantity.argument), at);
    default:
        return log_cumulative_hazard(score_at(at, axis_position(axis, quantity.argument)));
    }
}

static Point point_of(double shape, double log_scale)
{
    return (Point){-log_scale / shape, 1 / shape};
}

static LifeModel model_of(double shape, double scale)
{
    return (LifeModel){FAMILY_LOGNORMAL, {shape, scale}};
}

const FitFamily lognormal_fitting = {
    .logarithmic = true,
    .log_likelihood = log_likelihood,
    .quantity = quantity_of,
    .point = point_of,
    .model = model_of,
};
