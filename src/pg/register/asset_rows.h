/* The rows of `assets` between reading them and giving them to the fleet. */
#ifndef RELIAMAINT_PG_REGISTER_ASSET_ROWS_H
#define RELIAMAINT_PG_REGISTER_ASSET_ROWS_H

#include "pg/register/loader.h"

/* Here an asset's class_index is the class's number in the vocabulary. */
typedef struct AssetRows {
    Loader *loader;
    Asset *rows;
    size_t count;
    bool ids_are_numbers;
} AssetRows;

/* Whether its installation date is missing, infinite, or centuries from the rest of its life. */
bool lacks_real_date(const Asset *asset, int32 as_of);

/*
 * Marks the asset as undated if its class ranks those, and otherwise leaves it out. The cause is
 * NULL if it is the date's own value.
 */
void lose_date(Loader *loader, Asset *asset, const char *cause);

/* These run in the order declared here, after the last row. */
void settle_stand_ins(AssetRows *assets);
void date_the_undated(AssetRows *assets);
void index_assets(AssetRows *assets);

#endif
