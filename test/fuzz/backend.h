/* The little of a PostgreSQL backend that the types' readers and writers need to run alone. */
#ifndef RELIAMAINT_TEST_FUZZ_BACKEND_H
#define RELIAMAINT_TEST_FUZZ_BACKEND_H

#include "pg/support/glue.h"

/* Returns 0, or the SQLSTATE of the error that the function raised. */
int backend_call(PGFunction function, Datum argument, Datum *result);

/* Frees all that palloc gave, as the end of a statement does. */
void backend_reset(void);

#endif
