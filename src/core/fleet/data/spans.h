/* Cuts an asset's recorded time at each reading as well as at each maintenance. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_SPANS_H
#define RELIAMAINT_CORE_FLEET_DATA_SPANS_H

#include "core/fleet/data/history.h"

/* The days after one and up to another. A reading counts from the day after it was taken. */
typedef struct Span {
    bool starts_life;
    bool starts_stretch;
    int32_t after;
    int32_t until;
    const Event *failures;
    size_t failure_count;
} Span;

typedef struct SpanWalk {
    AssetHistory history;
    HistoryStretch stretch;
    bool is_inside; /* the stretch has more to give */
    const Reading *next;
    const Reading *end;
    int factor_count;
    double readings[MAX_RISK_FACTORS]; /* the latest in this life, or NaN */
} SpanWalk;

void spans_begin(SpanWalk *walk, const Fleet *fleet, const Asset *asset);
/* After the last span, the walk has the asset's present wear and readings. */
bool spans_next(SpanWalk *walk, Span *span);

void walk_to_the_end(SpanWalk *walk, const Fleet *fleet, const Asset *asset);

/* The equivalent age on a day of the present span. */
static inline double age_on(const SpanWalk *walk, int32_t day)
{
    return walk->stretch.first_age + years_between(walk->stretch.first_day, day);
}

#endif
