#include "core/fleet/model/estimate/class_estimate.h"

#include <string.h>

#include "core/numeric/inverse.h"

/* With this many failures, a fit to one member in SAMPLE_STRIDE saves most passes over them all. */
#define FAILURES_WORTH_SAMPLING 20000
#define SAMPLE_STRIDE 13
/* This near the last pass, its quadratic is good to a small part of a standard error. */
#define NEAR 0.02
#define FARTHEST_LOG_RATE 0.2
#define FEWEST_TO_REMEMBER 30
#define GIVEN_LEVEL_DEVIATION 1.0
/* At 1 the age would be 0, where a hazard's slope can be infinite. */
#define HIGHEST_REDUCTION 0.999

typedef struct Climb {
    ClassEstimate *estimate;
    const Pool *pool;
    Exchange *exchanges;
    size_t stride;
    DriftPrior drift;
} Climb;

ClassEstimate begin_estimate(const Design *design, const Pool *pool)
{
    ClassEstimate estimate = {.design = *design,
                              .drift = TYPICAL_DRIFT,
                              .level_weight = 1,
                              .x = NEW_ARRAY(double, design->count)};
    for (int j = 0; j < design->count; j++)
        estimate.x[j] = design->shared[j] == NOT_SHARED ? 0 : pool->shared[design->shared[j]].value;
    if (!design->is_given)
        estimate.x[design->level] = log((design->failures + 1) /
                                        (design->exposure_years + exp(-estimate.x[design->level])));
    return estimate;
}

void forget_last_pass(ClassEstimate *estimate)
{
    free_newton_point(&estimate->last_pass);
}

/*
 * A large class's passes are dear. Its level and periods can also move much further, in ways that
 * offset each other or touch few failures, so there the change in the log rates is what counts.
 */
static bool is_near(const Design *design, const NewtonPoint *last, const double *x)
{
    bool all_are_near = true;
    double squares = 0;
    for (int i = 0; i < last->count; i++) {
        double step = x[i] - last->x[i];
        bool is_log_rate = (i > LOG_SHAPE && i < design->first_reduction) ||
                           (i >= design->first_reading && i != design->heterogeneity);
        if (fabs(step) > (is_log_rate ? FARTHEST_LOG_RATE : NEAR))
            return false;
        all_are_near &= fabs(step) <= NEAR;
        for (int j = 0; j < last->count; j++)
            squares -= step * *curvature_at(last, i, j) * (x[j] - last->x[j]);
    }
    return all_are_near || (design->failures >= FAILURES_WORTH_SAMPLING &&
                            fabs(squares) < NEAR * NEAR * design->failures);
}

static bool extend_last_pass(const Design *design, const NewtonPoint *last, NewtonPoint *point)
{
    if (last->count == 0 || !is_near(design, last, point->x))
        return false;
    memcpy(point->hessian, last->hessian, (size_t)last->count * last->count * sizeof(double));
    point->value = last->value;
    for (int i = 0; i < last->count; i++) {
        double change = 0;
        for (int j = 0; j < last->count; j++)
            change += *curvature_at(last, i, j) * (point->x[j] - last->x[j]);
        point->gradient[i] = last->gradient[i] + change;
        point->value += (last->gradient[i] + change / 2) * (point->x[i] - last->x[i]);
    }
    return true;
}

static void add_records(const Climb *climb, NewtonPoint *point)
{
    ClassEstimate *estimate = climb->estimate;
    if (extend_last_pass(&estimate->design, &estimate->last_pass, point))
        return;
    add_likelihood(&estimate->design, climb->exchanges, climb->stride, point);
    if (climb->stride > 1 ||
        estimate->design.members.count + estimate->design.failures < FEWEST_TO_REMEMBER ||
        !isfinite(point->value))
        return;
    if (estimate->last_pass.count == 0)
        estimate->last_pass = new_newton_point(point->count);
    copy_newton_point(&estimate->last_pass, point);
}

static void add_normal_prior(NewtonPoint *point, int unknown, double centre, double precision)
{
    double gap = point->x[unknown] - centre;
    point->value -= precision * gap * gap / 2;
    point->gradient[unknown] -= precision * gap;
    *curvature_at(point, unknown, unknown) -= precision;
}

static void evaluate(NewtonPoint *point, void *context)
{
    const Climb *climb = context;
    const ClassEstimate *estimate = climb->estimate;
    const Design *design = &estimate->design;
    add_records(climb, point);
    add_drift_prior(&climb->drift, point);
    for (int j = 0; j < design->count; j++)
        if (design->shared[j] != NOT_SHARED)
            add_normal_prior(point, j, estimate->x[j] - departure_of(estimate, climb->pool, j),
                             departure_precision(estimate, climb->pool, j));
    if (!design->is_given)
        return;
    /* A given model has no shape to fit. Its level is free only so that effects do not take it up.
     */
    add_normal_prior(point, LOG_SHAPE, 0, 1);
    add_normal_prior(point, design->level, 0,
                     design->asset_class->factors ? pow(GIVEN_LEVEL_DEVIATION, -2) : 1e12);
}

static void set_limits(const Design *design, double *lower, double *upper)
{
    for (int j = 0; j < design->count; j++) {
        bool is_reduction = j >= design->first_reduction && j < design->first_reading;
        upper[j] = is_reduction ? HIGHEST_REDUCTION : j == design->size ? 1 : INFINITY;
        lower[j] = is_reduction ? 0 : -upper[j];
    }
    lower[LOG_SHAPE] = log(LEAST_SHAPE);
    /* A few failures close in age can suggest any steepness. */
    upper[LOG_SHAPE] = log(fmin(5 + design->failures / 4, MOST_SHAPE));
    if (design->heterogeneity != NO_UNKNOWN) {
        lower[design->heterogeneity] = log(1e-4);
        upper[design->heterogeneity] = log(1e3);
    }
}

bool climb_class(ClassEstimate *estimate, const Pool *pool, Exchange *exchanges)
{
    const Design *design = &estimate->design;
    size_t count = design->count;
    Climb climb = {
        .estimate = estimate, .pool = pool, .exchanges = exchanges, .stride = SAMPLE_STRIDE};
    set_drift_prior(&climb.drift, &estimate->drift, &design->calendar);
    double *limits = NEW_ARRAY(double, 2 * count);
    set_limits(design, limits, limits + count);
    NewtonProblem problem = {limits, limits + count, 1, 1.5, evaluate, &climb};
    NewtonPoint point = new_newton_point(design->count);
    for (size_t j = 0; j < count; j++)
        point.x[j] = clamp(estimate->x[j], limits[j], limits[count + j]);

    if (!estimate->covariance && design->failures >= FAILURES_WORTH_SAMPLING &&
        design->members.count >= 100 * SAMPLE_STRIDE)
        newton_climb(&problem, &point);
    climb.stride = 1;
    problem.tolerance = 1e-6 + 1e-9 * design->failures;
    newton_climb(&problem, &point);

    if (!estimate->covariance)
        estimate->covariance = NEW_ARRAY(double, count *count);
    for (size_t i = 0; i < count * count; i++)
        estimate->covariance[i] = -point.hessian[i];
    bool found = isfinite(point.value) && invert_symmetric(estimate->covariance, design->count);
    memcpy(estimate->x, point.x, count * sizeof(double));
    free_newton_point(&point);
    host_free(limits);
    return found;
}

double covariance_of(const ClassEstimate *estimate, const double *one, const double *other)
{
    size_t count = estimate->design.count;
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; one[i] != 0 && j < count; j++)
            sum += one[i] * estimate->covariance[i * count + j] * other[j];
    return sum;
}
