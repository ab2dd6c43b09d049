#include "core/fleet/data/observed.h"

#include <math.h>

#include "core/fleet/data/history.h"
#include "core/support/host.h"
#include "core/numeric/scalar.h"

double oldest_equivalent_age(const Fleet *fleet, const AssetClass *asset_class)
{
    double oldest = 0;
    for (size_t i = 0; i < asset_class->members.count; i++) {
        AssetHistory history = history_begin(fleet, visit_member(fleet, asset_class->members, i));
        HistoryStretch stretch;
        while (history_next(&history, &stretch))
            oldest = fmax(oldest, stretch.exit);
    }
    return oldest;
}

/* A band includes its upper end, where the exposure that led up to a failure lies. */
static int band_of(double age, int count, double width)
{
    return (int)clamp(ceil(age / width) - 1, 0, count - 1);
}

AgeBand *observe_class(const Fleet *fleet, const AssetClass *asset_class, int count, double width)
{
    AgeBand *bands = NEW_ARRAY(AgeBand, count);
    for (size_t i = 0; i < asset_class->members.count; i++) {
        AssetHistory history = history_begin(fleet, visit_member(fleet, asset_class->members, i));
        HistoryStretch stretch;
        while (history_next(&history, &stretch)) {
            int last = band_of(stretch.exit, count, width);
            for (int band = band_of(stretch.entry, count, width); band <= last; band++)
                bands[band].exposure_years +=
                    history.asset->exposure *
                    (clamp((band + 1) * width, stretch.entry, stretch.exit) -
                     clamp(band * width, stretch.entry, stretch.exit));
            for (size_t j = 0; j < stretch.failure_count; j++) {
                host_poll_sometimes(j + 1);
                bands[band_of(failure_age(&stretch, j), count, width)].failures +=
                    stretch.failures[j].count;
            }
        }
    }
    return bands;
}
