/* Measurements of how well devices work, reduced to the latest of each. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_INDICATORS_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_INDICATORS_H

#include "core/fleet/data/fleet.h"

typedef struct Measurement {
    uint32_t asset;
    int32_t indicator;
    int32_t day;
    bool disputed; /* another row of that day said otherwise */
    double utility;
    double weight;
} Measurement;

/* The indicators that more than half of a class's measured devices have, in ascending order. */
typedef struct UsualIndicators {
    int32_t *indicators;
    int count;
} UsualIndicators;

typedef struct Indicators {
    const char **names; /* in byte order */
    int name_count;
    /* Those of asset a are from starts[a] up to starts[a + 1], by indicator. */
    Measurement *latest;
    uint32_t *starts;
    UsualIndicators *usual; /* by class */
} Indicators;

/*
 * Fills in all but the names. It keeps the rows of the devices now in service, and of several on
 * one day the lowest.
 */
void keep_latest(Indicators *indicators, const Fleet *fleet, const Measurement *rows, size_t count);

#endif
