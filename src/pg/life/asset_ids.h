/* An aggregate's asset ids, of any type that can be sorted. Each buffered row starts with its id.
 */
#ifndef RELIAMAINT_PG_LIFE_ASSET_IDS_H
#define RELIAMAINT_PG_LIFE_ASSET_IDS_H

#include "pg/support/row_buffer.h"

#include "utils/typcache.h"

#include "core/numeric/key_order.h"

typedef struct AssetIds {
    TypeCacheEntry *type;
    Oid collation;
} AssetIds;

/* Those of a transition function's argument. Raises for a type that cannot be sorted. */
AssetIds asset_ids_of(FunctionCallInfo fcinfo, int argument);

/* A copy that lasts as long as the rows. */
Datum kept_asset(const AssetIds *ids, const RowBuffer *rows, Datum asset);

/* Every row's index, in order of id. The key numbers the assets from 0. */
KeyedIndex *rows_by_asset(const AssetIds *ids, const RowBuffer *rows);

#endif
