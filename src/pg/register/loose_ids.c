#include "pg/register/loose_ids.h"

#include "utils/memutils.h"

static const Problem spelled_differently = {"events", "ids spelled differently",
                                            "matched to their assets"};

static void add_key(LooseIds *ids, const char *id, size_t asset)
{
    const char *key = id_key(id);
    int other = find_name(&ids->keys, key);
    if (other != NOT_FOUND)
        ids->is_shared[other] = true;
    else
        add_name(&ids->keys, name_key(key).is_long ? MemoryContextStrdup(ids->memory, key) : key,
                 (int)asset);
}

static void build_index(Loader *loader, LooseIds *ids)
{
    const Fleet *fleet = loader->fleet;
    MemoryContext caller = MemoryContextSwitchTo(loader->memory);
    ids->memory = new_scratch_context();
    MemoryContextSwitchTo(ids->memory);
    ids->keys = new_name_table(loader->asset_ids.count);
    ids->is_shared = NEW_ARRAY(bool, loader->asset_slots);
    MemoryContextSwitchTo(new_scratch_context());
    for (size_t i = 0; i < loader->asset_slots; i++) {
        host_poll_sometimes(i);
        if (i < fleet->asset_count ? i == 0 || fleet->assets[i - 1].id != fleet->assets[i].id
                                   : i >= loader->first_other)
            add_key(ids, fleet->assets[i].id, i);
        MemoryContextReset(CurrentMemoryContext);
    }
    MemoryContextSwitchTo(caller);
}

int find_loosely(Loader *loader, LooseIds *ids, const char *id, int32 day)
{
    if (!ids->memory)
        build_index(loader, ids);
    int asset = find_name(&ids->keys, id_key(id));
    if (asset == NOT_FOUND || ids->is_shared[asset])
        return asset == NOT_FOUND ? NOT_FOUND : SEVERAL_FOUND;
    if (tally_row(&ids->matched, loader->memory, id, day))
        ids->example_asset = loader->fleet->assets[asset].id;
    return asset;
}

void end_loose_ids(Loader *loader, LooseIds *ids)
{
    if (ids->matched.rows > 0)
        add_issue_of_rows(
            loader->issues, spelled_differently, ids->matched.rows, ids->matched.id,
            "in %s the id differs in case, outer spaces or zeros, such as \"%s\" for \"%s\"",
            counted(ids->matched.rows, "event"), ids->matched.id, ids->example_asset);
    if (ids->memory)
        MemoryContextDelete(ids->memory);
}
