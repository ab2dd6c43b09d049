/* Event histories of many assets, as the steps between their events. */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_HISTORY_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_HISTORY_H

#include <stddef.h>
#include <stdint.h>

#include "core/life/age_reduction/age_slopes.h"

/* Kinds of maintenance are numbered between these two. At one age, lower numbers come first. */
enum {
    KIND_FAILURE = 0,
    MAX_KINDS = MAX_AGE_SLOPES, /* those with an age reduction, failure included */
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
    int failures;
    int kind; /* KIND_END at each asset's last step */
} HistoryStep;

typedef struct History {
    HistoryStep *steps;
    size_t count;
    size_t asset_count;
    double failures;
    double unit; /* of the steps' times */
    int kind_count;
    Memory memory;
} History;

/*
 * Sorts the events in place. It leaves out failures at age 0 and whatever follows an asset's last
 * end. Failures of one asset at one age all count, and share one repair.
 */
History history_from_events(HistoryEvent *events, size_t count, int kind_count, Memory memory);

/* About that share of the assets, and the same ones on every run. */
History sample_of_history(const History *history, double share);

#endif
