/*
 * The prior of a class's past levels: a random walk back from the present level, which is 0, and
 * a shock of its own in each period. The forecast's bounds carry both forward.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_DRIFT_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_DRIFT_H

#include "core/fleet/model/calendar.h"
#include "core/numeric/newton.h"

#define DRIFT_STEPS 8

/* The deviations of the walk over a year, and of the shock in one of the latest periods. */
typedef struct Drift {
    double walk;
    double shock;
} Drift;

#define TYPICAL_DRIFT ((Drift){0.07, 0.1})

/* A logarithm for each pair on a grid of walks and shocks. */
typedef struct DriftGrid {
    double cells[DRIFT_STEPS][DRIFT_STEPS];
} DriftGrid;

/* The inverse of the prior's covariance, by period from 1. */
typedef struct DriftPrior {
    int count;
    double precision[MAX_PERIODS * MAX_PERIODS];
} DriftPrior;

void set_drift_prior(DriftPrior *prior, const Drift *drift, const Calendar *calendar);

/* Period p is unknown p. */
void add_drift_prior(const DriftPrior *prior, NewtonPoint *point);

/* The likelihood of each pair, from a fit made with `drift`. The covariance is of `count` unknowns.
 */
DriftGrid weigh_drifts(const Drift *drift, const Calendar *calendar, const double *x,
                       const double *covariance, int count);

/* Classes drift by similar amounts. Adds what one says of the fleet's usual pair. */
void lend_drift(DriftGrid *fleet, const DriftGrid *own);
/* The mean pair for a class that has lent its own grid. */
Drift mean_drift(const DriftGrid *fleet, const DriftGrid *own);

#endif
