/* The sentence that says why an asset ranks where it does. */
#ifndef RELIAMAINT_PG_FLEET_REASON_H
#define RELIAMAINT_PG_FLEET_REASON_H

#include "pg/support/glue.h"

#include "core/fleet/decide/ranking.h"
#include "core/fleet/decide/whole_life/schedule.h"

char *ranking_reason(const Fleet *fleet, const RankedAsset *ranked, double horizon,
                     Strategy strategy);
char *verdict_reason(const Fleet *fleet, const AssetState *state, const Verdict *verdict);
char *work_reason(const Fleet *fleet, const Work *work);

#endif
