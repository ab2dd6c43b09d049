/* Turns a user's four relations into a clean Fleet, and reports what it had to mend. */
#ifndef RELIAMAINT_PG_REGISTER_REGISTER_H
#define RELIAMAINT_PG_REGISTER_REGISTER_H

#include "pg/register/issues.h"
#include "pg/register/source.h"

#include "core/fleet/data/fleet.h"

/* Fills in all of the fleet but as_of, which must be set. Returns it without its stored fits. */
Fleet load_register(const Register *source, Fleet *fleet, Issues *issues);

#endif
