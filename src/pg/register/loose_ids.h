/* Finds the asset of an id that differs from it only in case, outer spaces or zeros. */
#ifndef RELIAMAINT_PG_REGISTER_LOOSE_IDS_H
#define RELIAMAINT_PG_REGISTER_LOOSE_IDS_H

#include "pg/register/loader.h"
#include "pg/register/tally.h"

#define SEVERAL_FOUND (-2)

/* Starts zeroed. The index is built for the first id that has no exact match. */
typedef struct LooseIds {
    MemoryContext memory;
    NameTable keys;
    bool *is_shared; /* by asset: another has the same key */
    Tally matched;
    const char *example_asset;
} LooseIds;

/* The asset's index, NOT_FOUND or SEVERAL_FOUND. */
int find_loosely(Loader *loader, LooseIds *ids, const char *id, int32 day);
/* Reports the matches in one issue, and frees the index. */
void end_loose_ids(Loader *loader, LooseIds *ids);

#endif
