/* Finds the asset of a measurement by its id, once the fleet has been loaded. */
#ifndef RELIAMAINT_PG_FLEET_DEVICES_ASSET_FINDER_H
#define RELIAMAINT_PG_FLEET_DEVICES_ASSET_FINDER_H

#include "pg/register/loose_ids.h"
#include "pg/register/names.h"

typedef struct AssetFinder {
    NameTable ids;
    LooseIds loose_ids;
    int32 *first_days; /* by asset; the assets themselves are too far apart to fetch for each row */
} AssetFinder;

/* Where several assets have had one id, it means the one in service. */
AssetFinder new_asset_finder(const Fleet *fleet);

/* As for events: the asset's index, NOT_FOUND or SEVERAL_FOUND. */
int find_measured_asset(AssetFinder *finder, const char *id, int32 day);

/* Reports the ids that matched only loosely. */
void end_asset_finder(AssetFinder *finder, Issues *issues);

#endif
