/* Event histories of many assets, and their Weibull likelihood under imperfect maintenance. */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_HISTORY_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_HISTORY_H

#include <stddef.h>
#include <stdint.h>

#include "core/life/equivalent_age.h"

/* Kinds of maintenance are numbered between these two. At one age, lower numbers come first. */
enum {
    KIND_FAILURE = 0,
    MAX_KINDS = 21, /* those with an age reduction, failure included */
    KIND_END = MAX_KINDS
};

typedef struct HistoryEvent {
    uintptr_t asset;
    double age;
    int kind;
} HistoryEvent;

/* The time up to one event. */
typedef struct HistoryStep {
    double elapsed;
    double opening_age; /* the equivalent age at its start: scratch space for the likelihood */
    int failures;
    int kind; /* KIND_END at each asset's last step */
} HistoryStep;

typedef struct History {
    HistoryStep *steps;
    size_t count;
    double failures;
    double unit; /* of the steps' times */
    int kind_count;
    Memory memory;
} History;

typedef struct HistoryLikelihood {
    double log_likelihood; /* in the history's unit, like the scale */
    double scale;
    double by_log_shape; /* derivatives */
    double by_kept[MAX_KINDS];
} HistoryLikelihood;

/*
 * Sorts the events in place. It leaves out failures at age 0 and whatever follows an asset's last
 * end. Failures of one asset at one age all count, and share one repair.
 */
History history_from_events(HistoryEvent *events, size_t count, int kind_count, Memory memory);

/* At the best scale. kept[kind] is 1 - its age reduction. The history has a failure. */
HistoryLikelihood history_likelihood(History *history, double shape, const double *kept);

#endif
