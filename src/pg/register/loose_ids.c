#include "pg/register/loose_ids.h"

#include "utils/memutils.h"

#define BATCH 64

/* Ids and their slots are far from the cache, so a batch fetches each kind together. */
static void add_keys(LooseIds *ids, const Asset *assets, size_t first, size_t end)
{
    const char *keys[BATCH];
    for (size_t start = first; start < end; start += BATCH) {
        size_t count = Min(BATCH, end - start);
        host_poll();
        for (size_t i = 0; i < count; i++)
            __builtin_prefetch(assets[start + i].id);
        for (size_t i = 0; i < count; i++) {
            NameKey key = name_key(keys[i] = id_key(assets[start + i].id));
            prefetch_key(&ids->keys, &key);
            if (key.is_long)
                keys[i] = MemoryContextStrdup(ids->memory, keys[i]);
        }
        for (size_t i = 0; i < count; i++) {
            int other = find_name(&ids->keys, keys[i]);
            if (other == NOT_FOUND)
                add_name(&ids->keys, keys[i], (int)(start + i));
            else if (assets[other].id != assets[start + i].id)
                ids->is_shared[other] = true;
        }
        MemoryContextReset(CurrentMemoryContext);
    }
}

static void build_index(LooseIds *ids)
{
    const Fleet *fleet = ids->fleet;
    MemoryContext caller = MemoryContextSwitchTo(ids->parent);
    ids->memory = new_scratch_context();
    MemoryContextSwitchTo(ids->memory);
    ids->keys = new_name_table(ids->id_count);
    ids->is_shared = NEW_ARRAY(bool, Max(fleet->asset_count, ids->end_of_others));
    MemoryContextSwitchTo(new_scratch_context());
    add_keys(ids, fleet->assets, 0, fleet->asset_count);
    add_keys(ids, fleet->assets, ids->first_other, ids->end_of_others);
    MemoryContextSwitchTo(caller);
}

int find_loosely(LooseIds *ids, const char *id, int32 day)
{
    if (!ids->memory)
        build_index(ids);
    int asset = find_name(&ids->keys, id_key(id));
    if (asset == NOT_FOUND || ids->is_shared[asset])
        return asset == NOT_FOUND ? NOT_FOUND : SEVERAL_FOUND;
    if (tally_row(&ids->matched, ids->parent, id, day))
        ids->example_asset = ids->fleet->assets[asset].id;
    return asset;
}

void end_loose_ids(LooseIds *ids, Issues *issues, const char *relation, const char *noun)
{
    if (ids->matched.rows > 0)
        add_issue_of_rows(
            issues, (Problem){relation, "ids spelled differently", "matched to their assets"},
            ids->matched.rows, ids->matched.id,
            "in %s the id differs in case, outer spaces or zeros, such as \"%s\" for \"%s\"",
            counted(ids->matched.rows, noun), ids->matched.id, ids->example_asset);
    if (ids->memory)
        MemoryContextDelete(ids->memory);
}
