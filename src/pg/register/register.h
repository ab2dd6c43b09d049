/* Turns a user's four relations into a clean Fleet, and reports what it had to mend. */
#ifndef RELIAMAINT_PG_REGISTER_REGISTER_H
#define RELIAMAINT_PG_REGISTER_REGISTER_H

#include "pg/register/issues.h"

#include "core/fleet/data/fleet.h"

typedef struct Register {
    Oid assets;
    Oid events;
    Oid classes; /* or InvalidOid */
    Oid actions; /* or InvalidOid */
    Oid model_type;
    int32 last_day; /* rows dated later do not exist */
} Register;

/* Fills in all of the fleet but as_of, which must be set. */
void load_register(const Register *source, Fleet *fleet, Issues *issues);

#endif
