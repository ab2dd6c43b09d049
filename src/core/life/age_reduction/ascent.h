/*
 * Climbs to a local maximum of a history's likelihood.
 *
 * An age reduction is written as sin^2 of an angle. That frees it of its bounds, turns a maximum on
 * a bound into an ordinary one, and widens both ends, where long histories have narrow peaks.
 */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_ASCENT_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_ASCENT_H

#include <stdbool.h>

#include "core/life/age_reduction/history.h"

/* A climb stops here: the likelihood is then rising without end. */
#define MAX_HISTORY_SHAPE 500.0
#define HOLD_NOTHING (-1)

typedef struct HistoryPoint {
    double log_shape;
    double angles[MAX_KINDS]; /* from 0 to pi / 2 */
    double log_likelihood;
    bool converged;
} HistoryPoint;

HistoryLikelihood likelihood_at(History *history, const HistoryPoint *point);

/* Holds one kind's angle, or nothing, and stops when less than the tolerance is left to gain. */
HistoryPoint climb_likelihood(History *history, HistoryPoint start, int held, double tolerance);

#endif
