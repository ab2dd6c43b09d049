#include "core/fleet/model/estimate/pooling.h"

#include "core/numeric/inverse.h"

#define LONGEST_STEP 1.0
#define PRIOR_DEGREES 2

/* How far unknown i follows a move in the shared value of unknown j. */
static double following(const Pool *pool, const ClassEstimate *estimate, int i, int j)
{
    return estimate->covariance[(size_t)i * estimate->design.count + j] *
           departure_precision(estimate, pool, j);
}

static void add_class(const Pool *pool, const ClassEstimate *estimate, double *slopes,
                      double *information)
{
    const Design *design = &estimate->design;
    host_poll();
    for (int i = 0; i < design->count; i++) {
        if (design->shared[i] == NOT_SHARED)
            continue;
        double precision = departure_precision(estimate, pool, i);
        double *row = information + (size_t)design->shared[i] * pool->count;
        slopes[design->shared[i]] += precision * departure_of(estimate, pool, i);
        for (int j = 0; j < design->count; j++)
            if (design->shared[j] != NOT_SHARED)
                row[design->shared[j]] += precision * ((i == j) - following(pool, estimate, i, j));
    }
}

/*
 * A class that is younger than the fleet's failures starts from a lower level, by the fleet's
 * shape. An older one does not start higher, for it may be a longer-lived kind of asset.
 */
static void shift_levels(const Pool *pool, ClassEstimate *estimates, int count)
{
    double weight = 0;
    double log_age = 0;
    for (int c = 0; c < count; c++) {
        double share = estimates[c].design.is_given ? 0 : log1p(estimates[c].design.failures);
        weight += share;
        log_age += share * log(estimates[c].design.reference_age);
    }
    double slope = fmax(expm1(pool->shared[SHARED_SHAPE].value), 0);
    for (int c = 0; c < count && weight > 0; c++)
        estimates[c].level_shift =
            clamp(slope * (log(estimates[c].design.reference_age) - log_age / weight), -5, 0);
}

void update_shared(Pool *pool, ClassEstimate *estimates, int count)
{
    size_t n = pool->count;
    double *slopes = NEW_ARRAY(double, 2 * n);
    double *steps = slopes + n;
    host_free(pool->covariance);
    pool->covariance = NEW_ARRAY(double, n *n);
    for (size_t s = 0; s < n; s++) {
        const Shared *shared = &pool->shared[s];
        slopes[s] = (shared->centre - shared->value) * precision_of(shared->spread);
        pool->covariance[s * n + s] = precision_of(shared->spread);
    }
    for (int c = 0; c < count; c++)
        add_class(pool, &estimates[c], slopes, pool->covariance);
    invert_symmetric(pool->covariance, pool->count);

    double longest = LONGEST_STEP;
    for (size_t s = 0; s < n; s++) {
        for (size_t t = 0; t < n; t++)
            steps[s] += pool->covariance[s * n + t] * slopes[t];
        longest = fmax(longest, fabs(steps[s]));
    }
    for (size_t s = 0; s < n; s++)
        pool->shared[s].value += steps[s] *= LONGEST_STEP / longest;
    for (ClassEstimate *estimate = estimates; estimate < estimates + count; estimate++) {
        const Design *design = &estimate->design;
        host_poll();
        for (int i = 0; i < design->count; i++)
            for (int j = 0; j < design->count; j++)
                if (design->shared[j] != NOT_SHARED)
                    estimate->x[i] += following(pool, estimate, i, j) * steps[design->shared[j]];
    }
    host_free(slopes);
}

/* Fills in the covariance of a class's unknown with each of its unknowns' shared values. */
static void covariance_with_shared(const Pool *pool, const ClassEstimate *estimate, int unknown,
                                   double *row)
{
    const Design *design = &estimate->design;
    host_poll();
    for (int j = 0; j < design->count; j++)
        row[j] = 0;
    for (int k = 0; k < design->count; k++) {
        if (design->shared[k] == NOT_SHARED)
            continue;
        const double *shared_row = pool->covariance + (size_t)design->shared[k] * pool->count;
        double weight = following(pool, estimate, unknown, k);
        for (int j = 0; j < design->count; j++)
            if (design->shared[j] != NOT_SHARED)
                row[j] += weight * shared_row[design->shared[j]];
    }
}

/* The level's prior is Student's t, which is a normal whose weight can fall. */
static void reweigh_level(const Pool *pool, ClassEstimate *estimate)
{
    double square = pow(departure_of(estimate, pool, estimate->design.level), 2) *
                    precision_of(pool->shared[SHARED_LEVEL].departures);
    estimate->level_weight = fmin((PRIOR_DEGREES + 1) / (PRIOR_DEGREES + square), 1);
}

static void weigh_departures(const Pool *pool, ClassEstimate *estimate)
{
    const Design *design = &estimate->design;
    double *row = NEW_ARRAY(double, design->count);
    for (int i = 0; i < design->count; i++) {
        int s = design->shared[i];
        if (s == NOT_SHARED)
            continue;
        covariance_with_shared(pool, estimate, i, row);
        double variance = estimate->covariance[(size_t)i * design->count + i] +
                          pool->covariance[(size_t)s * pool->count + s] - 2 * row[i];
        for (int j = 0; j < design->count; j++)
            variance += row[j] * following(pool, estimate, i, j);
        add_effect(pool->shared[s].departures,
                   sqrt(prior_weight(estimate, i)) * departure_of(estimate, pool, i),
                   prior_weight(estimate, i) * variance);
    }
    if (!design->is_given)
        reweigh_level(pool, estimate);
    host_free(row);
}

void update_drifts(ClassEstimate *estimates, int count)
{
    DriftGrid *grids = NEW_ARRAY(DriftGrid, count + 1);
    for (int c = 0; c < count; c++) {
        const ClassEstimate *estimate = &estimates[c];
        host_poll();
        if (estimate->design.failures == 0 || estimate->design.is_given)
            continue;
        grids[c] = weigh_drifts(&estimate->drift, &estimate->design.calendar, estimate->x,
                                estimate->covariance, estimate->design.count);
        lend_drift(&grids[count], &grids[c]);
    }
    for (int c = 0; c < count; c++) {
        host_poll();
        estimates[c].drift = mean_drift(&grids[count], &grids[c]);
    }
    host_free(grids);
}

void update_spreads(Pool *pool, ClassEstimate *estimates, int count)
{
    for (int c = 0; c < count; c++)
        weigh_departures(pool, &estimates[c]);
    for (size_t s = 0; s < (size_t)pool->count; s++)
        add_effect(pool->shared[s].spread, pool->shared[s].value - pool->shared[s].centre,
                   pool->covariance[s * pool->count + s]);
    for (int i = 0; i < pool->spread_count; i++)
        update_spread(&pool->spreads[i]);
    shift_levels(pool, estimates, count);
}

void widen_covariance(const Pool *pool, ClassEstimate *estimate)
{
    int count = estimate->design.count;
    double *wider = NEW_ARRAY(double, (size_t)count *count);
    double *row = NEW_ARRAY(double, count);
    for (int i = 0; i < count; i++) {
        covariance_with_shared(pool, estimate, i, row);
        for (int j = 0; j < count; j++) {
            double sum = estimate->covariance[(size_t)i * count + j];
            for (int k = 0; k < count; k++)
                sum += row[k] * following(pool, estimate, j, k);
            wider[(size_t)i * count + j] = sum;
        }
    }
    host_free(row);
    host_free(estimate->covariance);
    estimate->covariance = wider;
}
