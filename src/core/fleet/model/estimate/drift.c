#include "core/fleet/model/estimate/drift.h"

#include <math.h>
#include <string.h>

#include "core/numeric/cholesky.h"
#include "core/numeric/inverse.h"

/* The prior gives a fleet this chance of being steady, which is the grid's first cell. */
#define STEADY_CHANCE 0.6
/* In steps of the grid: of any other fleet around the typical pair, and of a class around its
 * fleet. */
#define FLEET_DEVIATION 1.3
#define CLASS_DEVIATION 1.0
#define TYPICAL_STEP 3

static Drift drift_at(int walk, int shock)
{
    return (Drift){TYPICAL_DRIFT.walk * pow(2.3, walk - TYPICAL_STEP),
                   TYPICAL_DRIFT.shock * pow(1.9, shock - TYPICAL_STEP)};
}

static double log_prior(int walk, int shock)
{
    double square = pow(hypot(walk - TYPICAL_STEP, shock - TYPICAL_STEP) / FLEET_DEVIATION, 2);
    double drifting = exp(-square / 2) / (2 * M_PI * FLEET_DEVIATION * FLEET_DEVIATION);
    return log((1 - STEADY_CHANCE) * drifting + (walk + shock == 0 ? STEADY_CHANCE : 0));
}

/* Of the walk's means over the periods. */
static void set_walk_covariance(double *matrix, const Calendar *calendar, double walk)
{
    int n = calendar->count;
    for (int i = 0; i < n; i++) {
        double end = period_end(calendar, i + 1);
        double length = period_start(calendar, i + 1) - end;
        matrix[i * n + i] = walk * walk * (end + length / 3);
        for (int earlier = i + 1; earlier < n; earlier++)
            matrix[i * n + earlier] = matrix[earlier * n + i] = walk * walk * (end + length / 2);
    }
}

static double shock_variance(const Calendar *calendar, int period)
{
    return period_start(calendar, 1) /
           (period_start(calendar, period) - period_end(calendar, period));
}

static void add_shocks(double *matrix, const Calendar *calendar, double shock)
{
    for (int i = 0; i < calendar->count; i++)
        matrix[i * calendar->count + i] += shock_variance(calendar, i + 1) * shock * shock;
}

void set_drift_prior(DriftPrior *prior, const Drift *drift, const Calendar *calendar)
{
    prior->count = calendar->count;
    set_walk_covariance(prior->precision, calendar, drift->walk);
    add_shocks(prior->precision, calendar, drift->shock);
    invert_symmetric(prior->precision, prior->count);
}

void add_drift_prior(const DriftPrior *prior, NewtonPoint *point)
{
    int n = prior->count;
    for (int i = 0; i < n; i++) {
        double pull = 0;
        for (int j = 0; j < n; j++)
            pull += prior->precision[i * n + j] * point->x[j + 1];
        for (int j = 0; j <= i; j++)
            *curvature_at(point, i + 1, j + 1) -= prior->precision[i * n + j];
        point->value -= pull * point->x[i + 1] / 2;
        point->gradient[i + 1] -= pull;
    }
}

/* What the records alone say of the periods' levels: normal, with these means and covariance. */
static void observe_periods(const DriftPrior *prior, const double *x, const double *covariance,
                            int count, double *means, double *noise)
{
    /* The records say nothing of the periods' common level, so a trace of information is added. */
    const double trace = 1e-3;
    int n = prior->count;
    double pulls[MAX_PERIODS] = {0};
    for (int i = 0; i < n; i++)
        memcpy(noise + i * n, covariance + (size_t)(i + 1) * count + 1, n * sizeof *noise);
    invert_symmetric(noise, n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            pulls[i] += noise[i * n + j] * x[j + 1];
            noise[i * n + j] += (i == j) * trace - prior->precision[i * n + j];
        }
    invert_symmetric(noise, n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            means[i] += noise[i * n + j] * pulls[j];
}

DriftGrid weigh_drifts(const Drift *drift, const Calendar *calendar, const double *x,
                       const double *covariance, int count)
{
    DriftGrid grid = {{{0}}};
    DriftPrior prior;
    int n = calendar->count;
    double means[MAX_PERIODS] = {0};
    double noise[MAX_PERIODS * MAX_PERIODS] = {0};
    double walk[MAX_PERIODS * MAX_PERIODS] = {0};
    set_drift_prior(&prior, drift, calendar);
    observe_periods(&prior, x, covariance, count, means, noise);
    for (int cell = 0; cell < DRIFT_STEPS * DRIFT_STEPS; cell++) {
        int row = cell / DRIFT_STEPS;
        Drift pair = drift_at(row, cell % DRIFT_STEPS);
        double total[MAX_PERIODS * MAX_PERIODS];
        double solved[MAX_PERIODS];
        double sum = 0;
        if (cell % DRIFT_STEPS == 0)
            set_walk_covariance(walk, calendar, pair.walk);
        for (int i = 0; i < n * n; i++)
            total[i] = walk[i] + noise[i];
        add_shocks(total, calendar, pair.shock);
        if (!cholesky_factorise(total, n))
            return (DriftGrid){{{0}}};
        memcpy(solved, means, sizeof solved);
        cholesky_solve(total, n, solved);
        for (int i = 0; i < n; i++)
            sum -= log(total[i * n + i]) + means[i] * solved[i] / 2;
        if (!isfinite(sum))
            return (DriftGrid){{{0}}};
        grid.cells[row][cell % DRIFT_STEPS] = sum;
    }
    return grid;
}

/* From logarithms to weights, the largest of which is 1. */
static DriftGrid weights_of(const DriftGrid *logarithms)
{
    DriftGrid weights;
    double best = -INFINITY;
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++)
            best = fmax(best, logarithms->cells[i][j]);
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++)
            weights.cells[i][j] = exp(logarithms->cells[i][j] - best);
    return weights;
}

/* The chance of each step for a class, given the fleet's. Its tails are wide: one class can differ.
 */
static void set_kernel(double kernel[DRIFT_STEPS][DRIFT_STEPS])
{
    for (int fleet = 0; fleet < DRIFT_STEPS; fleet++) {
        double total = 0;
        for (int own = 0; own < DRIFT_STEPS; own++) {
            double square = (own - fleet) * (own - fleet) / (CLASS_DEVIATION * CLASS_DEVIATION);
            total += kernel[fleet][own] = 1 / ((1 + square / 3) * (1 + square / 3));
        }
        for (int own = 0; own < DRIFT_STEPS; own++)
            kernel[fleet][own] /= total;
    }
}

/* The logarithms of the weights, carried from a class up to the fleet or down from it. */
static DriftGrid carry(const DriftGrid *logarithms, bool up)
{
    double kernel[DRIFT_STEPS][DRIFT_STEPS];
    DriftGrid weights = weights_of(logarithms);
    DriftGrid carried;
    set_kernel(kernel);
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++) {
            double sum = 0;
            for (int k = 0; k < DRIFT_STEPS; k++)
                for (int l = 0; l < DRIFT_STEPS; l++)
                    sum += weights.cells[k][l] *
                           (up ? kernel[i][k] * kernel[j][l] : kernel[k][i] * kernel[l][j]);
            carried.cells[i][j] = log(sum);
        }
    return carried;
}

void lend_drift(DriftGrid *fleet, const DriftGrid *own)
{
    DriftGrid lent = carry(own, true);
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++)
            fleet->cells[i][j] += lent.cells[i][j];
}

Drift mean_drift(const DriftGrid *fleet, const DriftGrid *own)
{
    DriftGrid others = carry(own, true);
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++)
            others.cells[i][j] = fleet->cells[i][j] - others.cells[i][j] + log_prior(i, j);
    DriftGrid posterior = carry(&others, false);
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++)
            posterior.cells[i][j] += own->cells[i][j];
    posterior = weights_of(&posterior);

    Drift sum = {0, 0};
    double total = 0;
    for (int i = 0; i < DRIFT_STEPS; i++)
        for (int j = 0; j < DRIFT_STEPS; j++) {
            total += posterior.cells[i][j];
            sum.walk += posterior.cells[i][j] * drift_at(i, j).walk;
            sum.shock += posterior.cells[i][j] * drift_at(i, j).shock;
        }
    return (Drift){sum.walk / total, sum.shock / total};
}
