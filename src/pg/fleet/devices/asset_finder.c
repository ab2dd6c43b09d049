#include "pg/fleet/devices/asset_finder.h"

AssetFinder new_asset_finder(const Fleet *fleet)
{
    AssetFinder finder = {.loose_ids = {.fleet = fleet,
                                        .id_count = fleet->asset_count,
                                        .parent = CurrentMemoryContext},
                          .ids = new_name_table(fleet->asset_count),
                          .first_days = NEW_ARRAY(int32, fleet->asset_count)};
    for (int serving = 1; serving >= 0; serving--)
        for (size_t i = 0; i < fleet->asset_count; i++) {
            const Asset *asset = &fleet->assets[i];
            host_poll_sometimes(i);
            if (in_service(fleet, asset) != serving)
                continue;
            finder.first_days[i] = asset->undated ? PG_INT32_MIN : asset->installed;
            NameKey key = name_key(asset->id);
            if (find_key(&finder.ids, &key) == NOT_FOUND)
                add_name(&finder.ids, asset->id, (int)i);
        }
    return finder;
}

int find_measured_asset(AssetFinder *finder, const char *id, int32 day)
{
    int asset = find_name(&finder->ids, id);
    if (asset != NOT_FOUND)
        return asset;
    asset = find_loosely(&finder->loose_ids, id, day);
    return asset < 0 ? asset : find_name(&finder->ids, finder->loose_ids.fleet->assets[asset].id);
}

void end_asset_finder(AssetFinder *finder, Issues *issues)
{
    free_name_table(&finder->ids);
    end_loose_ids(&finder->loose_ids, issues, "indicators", "measurement");
}
