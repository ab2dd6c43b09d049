/* The device that fills an asset's place, which is a new one after each replacement. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_SERVICE_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_SERVICE_H

#include "core/fleet/data/fleet.h"

#define DEFAULT_TEST_HOURS 4
#define DEFAULT_REPAIR_HOURS 24

typedef struct Service {
    const AssetClass *asset_class;
    const Event *next;
    const Event *end;
    int32_t since; /* when the present device went in */
} Service;

/* At the asset's installation. */
Service service_begin(const Fleet *fleet, const Asset *asset);
/* Moves on through the replacements that were made before a day. */
void service_advance(Service *service, int32_t day);

/* When the device that is there on as_of went in. */
int32_t in_service_since(const Fleet *fleet, const Asset *asset);

/* Its failures a year that show themselves, over the coming years. NaN without a model. */
double revealed_failure_rate(const Fleet *fleet, const Asset *asset, double years);

double repair_years(const Fleet *fleet, const Asset *asset);

static inline bool is_set(const Fleet *fleet, const Asset *asset, TestSetting setting)
{
    return !isnan(test_setting(fleet, asset, setting));
}

static inline double setting_or(const Fleet *fleet, const Asset *asset, TestSetting setting,
                                double fallback)
{
    double value = test_setting(fleet, asset, setting);
    return isnan(value) ? fallback : value;
}

#endif
