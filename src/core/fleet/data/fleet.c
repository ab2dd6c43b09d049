#include "core/fleet/data/fleet.h"

#include <stdlib.h>

#include <math.h>

size_t count_failures(const Fleet *fleet, const Asset *asset, double after, double until)
{
    const Event *events = fleet->events + asset->first_event;
    size_t count = 0;
    for (uint32_t i = 0; i < asset->event_count; i++)
        if (events[i].action == EVENT_FAILURE && events[i].day > after && events[i].day <= until)
            count += events[i].count;
    return count;
}

size_t count_in_service(const Fleet *fleet)
{
    size_t count = 0;
    for (int c = 0; c < fleet->class_count; c++)
        count += fleet->classes[c].in_service;
    return count;
}

bool lacks_age_reduction(const AssetClass *asset_class)
{
    for (int a = 0; a < asset_class->action_count; a++)
        if (asset_class->actions[a].source == SOURCE_NONE)
            return true;
    return false;
}

void group_fleet(Fleet *fleet)
{
    size_t *sizes = NEW_ARRAY(size_t, fleet->class_count);
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        sizes[fleet->assets[i].class_index]++;
    }
    for (int c = 0; c < fleet->class_count; c++)
        fleet->classes[c].members.indices = NEW_ARRAY(uint32_t, sizes[c]);
    host_free(sizes);

    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        AssetClass *asset_class = &fleet->classes[asset->class_index];
        host_poll_sometimes(i);
        if (asset->installed > fleet->as_of)
            continue;
        asset_class->members.indices[asset_class->members.count++] = i;
        asset_class->in_service += in_service(fleet, asset);
        asset_class->failures += count_failures(fleet, asset, -INFINITY, fleet->as_of);
    }
}

static int compare_to_commitment(const void *asset, const void *commitment)
{
    uint32_t left = *(const uint32_t *)asset;
    uint32_t right = ((const Commitment *)commitment)->asset;
    return (left > right) - (left < right);
}

bool is_committed(const Fleet *fleet, const Asset *asset)
{
    uint32_t index = (uint32_t)(asset - fleet->assets);
    return fleet->commitment_count > 0 &&
           bsearch(&index, fleet->commitments, fleet->commitment_count, sizeof(Commitment),
                   compare_to_commitment) != NULL;
}
