/* Matches each asset's committed_action to an action of its class. */
#include "pg/register/loader.h"

#include "utils/date.h"
#include "utils/memutils.h"

static const Problem unknown_action = {"assets", "unknown committed action", "commitment ignored"};

/* A class with a replacement_cost can be committed to `replace` even if it has no such action. */
static int committed_action(Loader *loader, const AssetClass *asset_class, const char *name)
{
    int action = find_action(asset_class, find_word(&loader->kinds, name, NULL));
    if (action == NOT_FOUND && !isnan(asset_class->replacement_cost) &&
        strcmp(folded(name), "replace") == 0)
        return asset_class->action_count;
    return action != NOT_FOUND && !isnan(asset_class->actions[action].cost) ? action : NOT_FOUND;
}

void settle_commitments(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    if (!loader->promises)
        return;
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        const AssetClass *asset_class = &fleet->classes[asset->class_index];
        const Promise *promise = &loader->promises[asset->row];
        host_poll_sometimes(i);
        if (!promise->action || !in_service(fleet, asset))
            continue;
        int action = committed_action(loader, asset_class, promise->action);
        if (action == NOT_FOUND) {
            add_issue(loader->issues, unknown_action, asset->id,
                      "%s is not an action with a cost for %s", promise->action, asset_class->name);
        } else {
            fleet->commitments = room_for_next(loader, fleet->commitments, fleet->commitment_count,
                                               sizeof(Commitment));
            fleet->commitments[fleet->commitment_count++] = (Commitment){
                i, action, DATE_NOT_FINITE(promise->day) ? fleet->as_of : promise->day};
        }
        MemoryContextReset(scratch);
    }
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(loader->promises);
}
