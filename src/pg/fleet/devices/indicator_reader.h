/* Reads the relation `indicators`. */
#ifndef RELIAMAINT_PG_FLEET_DEVICES_INDICATOR_READER_H
#define RELIAMAINT_PG_FLEET_DEVICES_INDICATOR_READER_H

#include "pg/register/issues.h"

#include "core/fleet/decide/devices/indicators.h"

typedef struct IndicatorTable {
    Indicators indicators;
    uint32 *unusable_rows; /* by asset */
} IndicatorTable;

/* InvalidOid gives a table with no rows. Each dirty row becomes an issue. */
IndicatorTable read_indicators(Oid relation, const Fleet *fleet, Issues *issues);

#endif
