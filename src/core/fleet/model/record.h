/* An asset's present life, set against what its class's fit expects of an asset like it. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_RECORD_H
#define RELIAMAINT_CORE_FLEET_MODEL_RECORD_H

#include "core/fleet/data/spans.h"
#include "core/fleet/model/class_fit.h"

typedef struct LifeRecord {
    SpanWalk walk;   /* at its end */
    Effect position; /* size times the effects of its columns, which outlast a renewal */
    double failures;
    double expected;                          /* without its own factor */
    double by_period[MAX_PERIODS + 1];        /* the same */
    double in_earlier_lives[MAX_PERIODS + 1]; /* likewise, but with their own factors */
    const Event *first_event;                 /* this life's events, up to walk.history.end */
} LifeRecord;

/* The class must have a fit. What was expected takes time, and is 0 unless it is wanted. */
void weigh_record(LifeRecord *record, const Fleet *fleet, const Asset *asset, bool wants_expected);

/* The gamma posterior: (k + n)/(k + m), with k = 1/θ. */
static inline double own_factor(const LifeRecord *record, double theta)
{
    return (1 + theta * record->failures) / (1 + theta * record->expected);
}

/* The product of the effects of the walk's present readings. */
double reading_ratio(const Fleet *fleet, const ClassFit *fit, const SpanWalk *walk);

/* The mean of e^(-t / years) between two times. */
double mean_fade(double from, double to, double years);

#endif
