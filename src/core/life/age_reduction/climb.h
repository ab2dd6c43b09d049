/*
 * Climbs to a local maximum of a history's likelihood.
 *
 * An age reduction is written as sin^2 of an angle. That frees it of its bounds, turns a maximum on
 * a bound into an ordinary one, and widens both ends, where long histories have narrow peaks.
 */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_CLIMB_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_CLIMB_H

#include <math.h>
#include <stdbool.h>

#include "core/life/age_reduction/likelihood.h"

/* A climb stops here: the likelihood is then rising without end. */
#define MAX_HISTORY_SHAPE 500.0
#define HOLD_NOTHING (-1)

typedef struct HistoryPoint {
    double log_shape;
    double angles[MAX_KINDS]; /* from 0 to pi / 2 */
    double log_likelihood;
    /* By the log of the shape, then the angles, where a climb ended. The lower triangle by rows. */
    double gradient[MAX_KINDS + 1];
    double hessian[(MAX_KINDS + 1) * (MAX_KINDS + 2) / 2];
    bool converged;
} HistoryPoint;

static inline bool is_endless(const HistoryPoint *point)
{
    return point->log_shape >= log(MAX_HISTORY_SHAPE);
}

static inline double reduction_at(double angle)
{
    return pow(sin(angle), 2);
}

/* Sets the point's log-likelihood, and returns the best scale there. */
double measure_point(HistoryLikelihood *likelihood, HistoryPoint *point);

/* Holds one kind's angle, or nothing, and stops when less than the tolerance is left to gain. */
HistoryPoint climb_likelihood(HistoryLikelihood *likelihood, const HistoryPoint *start, int held,
                              double tolerance);

/* The best log-likelihood for each value of one angle, to second order about a climb's end. */
typedef struct ProfileTrend {
    double height;
    double slope;
    double curvature;
} ProfileTrend;

ProfileTrend profile_trend(const HistoryPoint *point, int kind_count, int kind);

/* Sets one angle of a climb's end, and moves the rest to where their best is then expected. */
void slide_point(HistoryPoint *point, int kind_count, int kind, double angle);

#endif
