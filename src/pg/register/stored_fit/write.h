/* Turns what was estimated for a class into the value that fleet_fit returns. */
#ifndef RELIAMAINT_PG_REGISTER_STORED_FIT_WRITE_H
#define RELIAMAINT_PG_REGISTER_STORED_FIT_WRITE_H

#include "pg/support/glue.h"

#include "core/fleet/data/fleet.h"

/* A jsonb datum. The fleet must have been estimated, because a stored fit is read only in part. */
Datum write_class_fit(const Fleet *fleet, const AssetClass *asset_class);

#endif
