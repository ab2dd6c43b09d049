#include "pg/life/asset_ids.h"

#include "catalog/pg_collation.h"
#include "utils/builtins.h"
#include "utils/datum.h"

#include "core/support/host.h"

typedef struct Sorting {
    const AssetIds *ids;
    const RowBuffer *rows;
} Sorting;

AssetIds asset_ids_of(FunctionCallInfo fcinfo, int argument)
{
    TypeCacheEntry *type = lookup_type_cache(get_fn_expr_argtype(fcinfo->flinfo, argument),
                                             TYPECACHE_CMP_PROC_FINFO | TYPECACHE_HASH_PROC_FINFO);
    if (!OidIsValid(type->cmp_proc))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("asset must be of a type that can be sorted, but is %s",
                       format_type_be(type->type_id)),
                errhint("Cast it to text."));
    /* Ids only need telling apart, so a missing collation is no obstacle. */
    return (AssetIds){type, OidIsValid(PG_GET_COLLATION()) ? PG_GET_COLLATION() : C_COLLATION_OID};
}

static Datum asset_at(const RowBuffer *rows, size_t index)
{
    return *(const Datum *)((const char *)rows->rows + index * rows->row_size);
}

/* Neighbouring rows often share their asset, and then share its copy too. */
Datum kept_asset(const AssetIds *ids, const RowBuffer *rows, Datum asset)
{
    if (ids->type->typbyval)
        return asset;
    if (ids->type->typlen == -1)
        asset = PointerGetDatum(PG_DETOAST_DATUM_PACKED(asset));
    if (rows->count > 0 &&
        datumIsEqual(asset, asset_at(rows, rows->count - 1), false, ids->type->typlen))
        return asset_at(rows, rows->count - 1);
    MemoryContext caller = MemoryContextSwitchTo(rows->context);
    Datum copy = datumCopy(asset, false, ids->type->typlen);
    MemoryContextSwitchTo(caller);
    return copy;
}

static int compare_assets(const void *left, const void *right, void *context)
{
    const Sorting *sorting = context;
    Datum first = asset_at(sorting->rows, ((const KeyedIndex *)left)->index);
    Datum second = asset_at(sorting->rows, ((const KeyedIndex *)right)->index);
    if (first == second)
        return 0;
    return DatumGetInt32(FunctionCall2Coll(&sorting->ids->type->cmp_proc_finfo,
                                           sorting->ids->collation, first, second));
}

/* Each asset's rows together. Where the type has a hash, that saves most comparisons. */
static KeyedIndex *gather_rows(Sorting *sorting)
{
    FmgrInfo *hash = &sorting->ids->type->hash_proc_finfo;
    size_t count = sorting->rows->count;
    KeyedIndex *order = host_resize(NULL, count, sizeof *order);
    for (size_t i = 0; i < count; i++) {
        CHECK_FOR_INTERRUPTS();
        Datum key = OidIsValid(hash->fn_oid) ? FunctionCall1Coll(hash, sorting->ids->collation,
                                                                 asset_at(sorting->rows, i))
                                             : 0;
        order[i] = (KeyedIndex){DatumGetUInt32(key), (uint32)i};
    }
    sort_by_key(order, count, compare_assets, sorting);
    return order;
}

KeyedIndex *rows_by_asset(const AssetIds *ids, const RowBuffer *rows)
{
    Sorting sorting = {ids, rows};
    KeyedIndex *gathered = gather_rows(&sorting);
    /* An asset is its first row, with that row's place among the gathered ones as the key. */
    KeyedIndex *assets = host_resize(NULL, rows->count, sizeof *assets);
    size_t asset_count = 0;
    for (size_t i = 0; i < rows->count; i++) {
        CHECK_FOR_INTERRUPTS();
        if (i == 0 || compare_assets(&gathered[i - 1], &gathered[i], &sorting) != 0)
            assets[asset_count++] = (KeyedIndex){i, gathered[i].index};
        gathered[i].key = asset_count;
    }
    sort_stable(assets, asset_count, sizeof *assets, compare_assets, &sorting);

    KeyedIndex *order = host_resize(NULL, rows->count, sizeof *order);
    for (size_t asset = 0, filled = 0; asset < asset_count; asset++) {
        size_t first = assets[asset].key;
        for (size_t i = first; i < rows->count && gathered[i].key == gathered[first].key; i++) {
            host_poll_sometimes(filled);
            order[filled++] = (KeyedIndex){asset, gathered[i].index};
        }
    }
    pfree(gathered);
    pfree(assets);
    return order;
}
