/* Gives every class a model: its own where the evidence allows, else with the fleet's help. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_POOLING_H
#define RELIAMAINT_CORE_FLEET_MODEL_POOLING_H

#include "core/fleet/data/fleet.h"

/* A class is left with SOURCE_NONE when the whole fleet has nothing to go by. */
void fit_fleet(Fleet *fleet);

#endif
