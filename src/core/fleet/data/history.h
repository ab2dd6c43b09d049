/* Replays an asset's events as stretches of equivalent age. Maintenance ends a stretch. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_HISTORY_H
#define RELIAMAINT_CORE_FLEET_DATA_HISTORY_H

#include <math.h>

#include "core/fleet/data/fleet.h"

typedef struct Wear {
    double age; /* equivalent */
    double since_maintenance;
    int maintenances;
} Wear;

typedef struct HistoryStretch {
    bool starts_life; /* the asset is new or renewed, so its own factor starts afresh */
    double entry;     /* the equivalent ages between which failures were recorded */
    double exit;
    int32_t entry_day;
    int32_t exit_day;
    const Event *failures; /* without those at age 0, which have no likelihood */
    size_t failure_count;  /* of events, each with a count of its own */
    int32_t first_day;
    double first_age;
} HistoryStretch;

typedef struct AssetHistory {
    const Asset *asset;
    const AssetClass *asset_class;
    const Event *next;
    const Event *end;
    int32_t day;
    int32_t last_day;
    bool renewed;
    bool finished;
    const Action *maintenance; /* what ended the last stretch, or NULL */
    Wear wear_before;          /* that maintenance */
    Wear wear;                 /* on `day`: after the last stretch, the asset's present wear */
} AssetHistory;

/* Inline, because copying the result would stall every pass over a large fleet. */
static inline AssetHistory history_begin(const Fleet *fleet, const Asset *asset)
{
    AssetHistory history = {
        .asset = asset,
        .asset_class = &fleet->classes[asset->class_index],
        .next = fleet->events + asset->first_event,
        .end = fleet->events + asset->first_event + asset->event_count,
        .day = asset->installed,
        .last_day = asset->retired < fleet->as_of ? asset->retired : fleet->as_of,
        .renewed = true,
    };
    while (history.end > history.next && history.end[-1].day > history.last_day)
        history.end--;
    return history;
}

bool history_next(AssetHistory *history, HistoryStretch *stretch);

Wear wear_after(Wear wear, const Action *action);

static inline double failure_age(const HistoryStretch *stretch, size_t index)
{
    return stretch->first_age + years_between(stretch->first_day, stretch->failures[index].day);
}

#endif
