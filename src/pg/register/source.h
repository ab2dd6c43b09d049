/* Where a fleet comes from. */
#ifndef RELIAMAINT_PG_REGISTER_SOURCE_H
#define RELIAMAINT_PG_REGISTER_SOURCE_H

#include "pg/support/glue.h"

typedef struct Register {
    Oid assets;
    Oid events;
    Oid classes; /* or InvalidOid */
    Oid actions; /* or InvalidOid */
    Oid model_type;
    int32 last_day; /* rows dated later do not exist */
    bool ignores_fits;
} Register;

#endif
