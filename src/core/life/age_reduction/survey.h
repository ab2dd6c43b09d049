/* The search for the highest peak of a history's likelihood. */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_SURVEY_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_SURVEY_H

#include "core/life/age_reduction/climb.h"

enum {
    SWEEP_STEPS = 12,
    /* Histories this long have few peaks, and slow climbs. */
    MANY_STEPS = 5000
};

#define SWEEP_STEP (M_PI_2 / SWEEP_STEPS)

typedef struct PointList {
    HistoryPoint *points;
    size_t count;
} PointList;

typedef struct Survey {
    const History *history;
    HistoryLikelihood likelihood;
    HistoryPoint best;
    /* Where climbs ended, unless more than plausible_fall below the best at that time. */
    PointList seen;
    double plausible_fall;
    PointList peaks;
    /* Each kind's profile at each step of its sweep; NaN where it was not taken. */
    double heights[MAX_KINDS][SWEEP_STEPS + 1];
} Survey;

/* The history has a failure. */
Survey survey_history(const History *history, double plausible_fall);
void free_survey(Survey *survey);

/* As climb_likelihood, and the survey notes where it ended. */
HistoryPoint climb_from(Survey *survey, const HistoryPoint *start, int held, double tolerance);

/* The best point with one kind's angle set, as reached from a climb's end. */
HistoryPoint profile_at(Survey *survey, HistoryPoint start, int kind, double angle,
                        double tolerance);

#endif
