#include "core/fleet/model/backtest.h"

#include "core/fleet/model/asset_state.h"
#include "core/support/host.h"
#include "core/numeric/key_order.h"

Backtest backtest_fleet(const Fleet *fleet, double horizon, double top_share)
{
    size_t total = count_in_service(fleet);
    /* The margin keeps 0.1 of 30 assets from rounding up to 4. */
    size_t top_assets = (size_t)ceil(top_share * total * (1 - 1e-12));
    Backtest result = {0};
    uint32_t *later_failures = NEW_ARRAY(uint32_t, total);
    SortKey *keys[RULE_COUNT];
    for (int rule = 0; rule < RULE_COUNT; rule++)
        keys[rule] = NEW_ARRAY(SortKey, total);

    size_t count = 0;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        Asset asset = fleet->assets[i];
        host_poll_sometimes(i);
        if (!in_service(fleet, &asset))
            continue;
        /* An assessment has no date, so it could give away what happened next. */
        asset.assessed_rate = NAN;
        AssetState state = asset_state(fleet, &asset);
        double expected = asset_prospect(&state, (Horizon){horizon, 0}).failures;
        double age = years_between(asset.installed, fleet->as_of);

        keys[RULE_MODEL][count] = (SortKey){expected, isnan(expected) ? age : 0};
        keys[RULE_OLDEST_FIRST][count] = (SortKey){age, 0};
        keys[RULE_MOST_PAST_FAILURES][count] =
            (SortKey){count_failures(fleet, &asset, -INFINITY, fleet->as_of), age};
        later_failures[count] =
            count_failures(fleet, &asset, fleet->as_of, fleet->as_of + horizon * DAYS_PER_YEAR);
        result.predicted += expected;
        result.actual += later_failures[count++];
    }

    for (int rule = 0; rule < RULE_COUNT; rule++) {
        uint32_t *order = order_by_keys(keys[rule], total);
        for (size_t i = 0; i < top_assets; i++) {
            host_poll_sometimes(i);
            result.caught[rule] += later_failures[order[i]];
        }
        host_free(order);
    }
    return result;
}
