/*
 * Median ranks and the straight line through them. The sample is in canonical order, with whole
 * weights and neither late entry nor intervals. Units at age 0 are left out.
 */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_RANKS_H
#define RELIAMAINT_CORE_LIFE_FITTING_RANKS_H

#include "core/life/fitting/census.h"
#include "core/life/fitting/options.h"
#include "core/life/fitting/time_axis.h"

/* Each failed unit is a point of its own. */
#define MAX_RANKED_FAILURES 10000000

typedef struct Ranks {
    const LifeSample *sample;
    size_t next_row;
    size_t steps;
    double units;
    double units_left;
    double failures_left; /* of the present row */
    double rank;
    /* The present point. */
    double age;
    double probability;
} Ranks;

Ranks ranks_begin(const LifeSample *sample);
/* Moves to the next failed unit; false after the last. */
bool ranks_next(Ranks *ranks);

/* The height on Weibull paper. */
static inline double weibull_score(double probability)
{
    return log(-log1p(-probability));
}

typedef struct RankLine {
    double shape;     /* not finite and positive if the points define no line */
    double log_scale; /* relative to the axis's reference */
    double r_squared;
} RankLine;

RankLine regress_ranks(const LifeSample *sample, TimeAxis axis, FitOptions options);

/* Whether regress_ranks can straighten the family's distribution. */
static inline bool has_probability_paper(FamilyId family)
{
    return family == FAMILY_WEIBULL || family == FAMILY_EXPONENTIAL || family == FAMILY_LOGNORMAL;
}

#endif
