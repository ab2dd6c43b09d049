/* What a fleet function says beside its result. */
#ifndef RELIAMAINT_PG_FLEET_NOTICES_H
#define RELIAMAINT_PG_FLEET_NOTICES_H

#include "pg/register/issues.h"

#include "core/fleet/data/fleet.h"

/* For a fitted fleet. */
void raise_notices(const Fleet *fleet, Issues *issues);

#endif
