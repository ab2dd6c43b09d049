/*
 * Effects change too: a weak batch is weeded out, or a district is rebuilt. Each level's log ratio
 * may therefore walk at random, and the ranking uses where it stands now. The periods' counts say
 * how far levels walk, apart from passing shocks; with steady effects nothing moves.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_CHANGES_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_CHANGES_H

#include "core/fleet/model/estimate/design.h"

/* Sets each level's change in a fitted class's fit. */
void estimate_changes(const Design *design);

#endif
