/* Takes an asset's expected failures apart into factors. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_EXPLAIN_H
#define RELIAMAINT_CORE_FLEET_MODEL_EXPLAIN_H

#include "core/fleet/model/asset_state.h"
#include "core/fleet/model/effect.h"

typedef enum PartKind {
    PART_CLASS_RATE, /* the failures of the class's mean asset, at its level over the records */
    PART_PRESENT_LEVEL,
    PART_AGE,
    PART_SIZE,
    PART_RISK_FACTOR,
    PART_OWN_RECORD,
    PART_RECENT_RECORD,
    PART_ASSESSMENT, /* in place of both records */
    PART_SINGLE_LIFE /* it can fail only once */
} PartKind;

#define MAX_PARTS (PART_SINGLE_LIFE + MAX_RISK_FACTORS)

typedef struct Part {
    PartKind kind;
    int risk_factor;
    double factor;
    double value; /* of the risk factor */
} Part;

/* The factors multiply to `failures`, the state's prospect. Returns their number; 0 without a
 * model. */
int explain_asset(const Fleet *fleet, const AssetState *state, double horizon, double failures,
                  Part *parts);

/* In its present life, or NEVER. */
int32_t last_failure_day(const Fleet *fleet, const AssetState *state);

#endif
