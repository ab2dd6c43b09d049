/* Finds the asset of an id that differs from it only in case, outer spaces or zeros. */
#ifndef RELIAMAINT_PG_REGISTER_LOOSE_IDS_H
#define RELIAMAINT_PG_REGISTER_LOOSE_IDS_H

#include "pg/register/loader.h"
#include "pg/register/tally.h"

#define SEVERAL_FOUND (-2)

/* The caller sets the first five. The index is built for the first id that has no exact match. */
typedef struct LooseIds {
    const Fleet *fleet;
    size_t first_other; /* the assets after the fleet's own that can be found too, if any */
    size_t end_of_others;
    size_t id_count;
    MemoryContext parent;
    MemoryContext memory;
    NameTable keys;
    bool *is_shared; /* by asset: another has the same key */
    Tally matched;
    const char *example_asset;
} LooseIds;

/* The index of the asset's first life, NOT_FOUND or SEVERAL_FOUND. */
int find_loosely(LooseIds *ids, const char *id, int32 day);
/* Reports the matches in one issue, and frees the index. The noun is for a row of the relation. */
void end_loose_ids(LooseIds *ids, Issues *issues, const char *relation, const char *noun);

#endif
