#include "core/fleet/model/late_records.h"

#include <math.h>

#include "core/fleet/data/history.h"

static int32_t first_failure(const Fleet *fleet, Members members)
{
    int32_t first = fleet->as_of;
    for (size_t i = 0; i < members.count; i++) {
        const Asset *asset = visit_member(fleet, members, i);
        const Event *events = fleet->events + asset->first_event;
        for (uint32_t e = 0; e < asset->event_count && events[e].day < first; e++)
            if (events[e].action == EVENT_FAILURE)
                first = events[e].day;
    }
    return first;
}

int32_t suspicious_first_failure(const Fleet *fleet, const AssetClass *asset_class)
{
    if (asset_class->source != SOURCE_FITTED)
        return NEVER;
    Fleet before = *fleet;
    before.as_of = first_failure(fleet, asset_class->members) - 1;

    double log_chance = 0;
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        if (asset->installed > before.as_of)
            continue;
        AssetHistory history = history_begin(&before, asset);
        HistoryStretch stretch;
        double expected = 0;
        while (history_next(&history, &stretch))
            expected += expected_in_stretch(&history, &stretch);
        log_chance += log_mean_over_factor(0, expected, asset_class->heterogeneity);
    }
    return log_chance < log(1e-6) ? before.as_of + 1 : NEVER;
}
