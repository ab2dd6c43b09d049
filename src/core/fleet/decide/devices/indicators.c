#include "core/fleet/decide/devices/indicators.h"

#include "core/fleet/decide/devices/service.h"
#include "core/numeric/key_order.h"

static Measurement later_of(Measurement a, Measurement b)
{
    if (a.day != b.day)
        return a.day > b.day ? a : b;
    bool first = a.utility != b.utility ? a.utility < b.utility : a.weight > b.weight;
    Measurement kept = first ? a : b;
    kept.disputed = a.disputed || b.disputed || a.utility != b.utility || a.weight != b.weight;
    return kept;
}

/* `devices` has a zero for each indicator, and is left that way. */
static UsualIndicators usual_in(const Indicators *indicators, Members members, uint32_t *devices)
{
    size_t measured = 0;
    size_t rows = 0;
    for (size_t m = 0; m < members.count; m++) {
        const uint32_t *starts = &indicators->starts[members.indices[m]];
        host_poll();
        measured += starts[1] > starts[0];
        rows += starts[1] - starts[0];
        for (uint32_t i = starts[0]; i < starts[1]; i++)
            devices[indicators->latest[i].indicator]++;
    }
    if (measured == 0)
        return (UsualIndicators){0};

    UsualIndicators usual = {NEW_ARRAY(int32_t, 2 * rows / measured), 0};
    for (size_t m = 0; m < members.count; m++) {
        const uint32_t *starts = &indicators->starts[members.indices[m]];
        host_poll();
        for (uint32_t i = starts[0]; i < starts[1]; i++) {
            int32_t indicator = indicators->latest[i].indicator;
            if (devices[indicator] > measured / 2)
                usual.indicators[usual.count++] = indicator;
            devices[indicator] = 0;
        }
    }
    return usual;
}

static int compare_indicators(const void *left, const void *right, void *context)
{
    (void)context;
    return *(const int32_t *)left - *(const int32_t *)right;
}

static void find_usual(Indicators *indicators, const Fleet *fleet)
{
    uint32_t *devices = NEW_ARRAY(uint32_t, indicators->name_count);
    indicators->usual = NEW_ARRAY(UsualIndicators, fleet->class_count);
    for (int c = 0; c < fleet->class_count; c++) {
        UsualIndicators *usual = &indicators->usual[c];
        *usual = usual_in(indicators, fleet->classes[c].members, devices);
        sort_stable(usual->indicators, usual->count, sizeof(int32_t), compare_indicators, NULL);
    }
    host_free(devices);
}

void keep_latest(Indicators *indicators, const Fleet *fleet, const Measurement *rows, size_t count)
{
    KeyedIndex *order = host_resize(NULL, count, sizeof(KeyedIndex));
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        order[i] = (KeyedIndex){
            (uint64_t)rows[i].asset * indicators->name_count + rows[i].indicator, (uint32_t)i};
    }
    sort_by_key(order, count, NULL, NULL);

    indicators->latest = host_resize(NULL, count, sizeof(Measurement));
    indicators->starts = NEW_ARRAY(uint32_t, fleet->asset_count + 1);
    uint32_t kept = 0;
    for (size_t a = 0, i = 0; a < fleet->asset_count; a++) {
        const Asset *asset = &fleet->assets[a];
        int32_t since = in_service(fleet, asset) ? in_service_since(fleet, asset) : NEVER;
        /* A guessed date of installation rules out no measurement. */
        if (asset->undated && since == asset->installed)
            since = INT32_MIN;
        host_poll_sometimes(a);
        while (i < count && rows[order[i].index].asset == a) {
            Measurement latest = rows[order[i].index];
            do {
                host_poll_sometimes(i);
                latest = later_of(latest, rows[order[i++].index]);
            } while (i < count && order[i].key == order[i - 1].key);
            if (latest.day >= since)
                indicators->latest[kept++] = latest;
        }
        indicators->starts[a + 1] = kept;
    }
    host_free(order);
    find_usual(indicators, fleet);
}
