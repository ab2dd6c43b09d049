/* Says in words what makes an asset fail more or less often. */
#ifndef RELIAMAINT_PG_FLEET_CAUSES_H
#define RELIAMAINT_PG_FLEET_CAUSES_H

#include "pg/fleet/figures.h"

#include "core/fleet/model/explain.h"

/* A clause with no capital and no full stop. */
void append_part(StringInfo text, const Fleet *fleet, const AssetState *state, const Part *part);

/* Being of a class that fails often explains a place in a list, but not when work is due. */
typedef enum Comparison {
    AGAINST_FLEET,
    AGAINST_CLASS,
    ABOVE_CLASS /* only what raises its risk, to explain work */
} Comparison;

/* The one or two things that most set the asset's risk apart, as such a clause. */
void append_causes(StringInfo text, const Fleet *fleet, const AssetState *state, double horizon,
                   double failures, Comparison comparison);

#endif
