#include "pg/fleet/devices/asset_finder.h"

#include "utils/memutils.h"

static const Problem spelled_differently = {"indicators", "ids spelled differently",
                                            "matched to their assets"};

AssetFinder new_asset_finder(const Fleet *fleet)
{
    AssetFinder finder = {.fleet = fleet,
                          .memory = CurrentMemoryContext,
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

static void index_loosely(AssetFinder *finder)
{
    const Fleet *fleet = finder->fleet;
    MemoryContext caller = MemoryContextSwitchTo(finder->memory);
    finder->is_shared = NEW_ARRAY(bool, fleet->asset_count);
    MemoryContextSwitchTo(new_scratch_context());
    finder->loose_ids = new_name_table(fleet->asset_count);
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        if (find_name(&finder->ids, fleet->assets[i].id) != (int)i)
            continue;
        const char *key = id_key(fleet->assets[i].id);
        int other = find_name(&finder->loose_ids, key);
        if (other == NOT_FOUND)
            add_name(&finder->loose_ids, key, (int)i);
        else
            finder->is_shared[other] = true;
    }
    MemoryContextSwitchTo(caller);
}

int find_measured_asset(AssetFinder *finder, const char *id, int32 day)
{
    int asset = find_name(&finder->ids, id);
    if (asset != NOT_FOUND)
        return asset;
    if (!finder->is_shared)
        index_loosely(finder);
    asset = find_name(&finder->loose_ids, id_key(id));
    if (asset == NOT_FOUND || finder->is_shared[asset])
        return asset == NOT_FOUND ? NOT_FOUND : SEVERAL_FOUND;
    if (tally_row(&finder->loose_matches, finder->memory, id, day))
        finder->example_asset = finder->fleet->assets[asset].id;
    return asset;
}

void end_asset_finder(AssetFinder *finder, Issues *issues)
{
    free_name_table(&finder->ids);
    const Tally *matches = &finder->loose_matches;
    if (matches->rows > 0)
        add_issue_of_rows(
            issues, spelled_differently, matches->rows, matches->id,
            "in %s the id differs in case, outer spaces or zeros, such as \"%s\" for \"%s\"",
            counted(matches->rows, "measurement"), matches->id, finder->example_asset);
}
