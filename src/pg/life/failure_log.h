/* The state of the aggregates over (asset, age, kind) that count failures. */
#ifndef RELIAMAINT_PG_LIFE_FAILURE_LOG_H
#define RELIAMAINT_PG_LIFE_FAILURE_LOG_H

#include "pg/support/glue.h"

#include "core/life/repairable/failure_log.h"

/* For a final function: false if there were no rows. It reports rows that look wrong. */
bool arg_failure_log(FunctionCallInfo fcinfo, FailureLog *log, double *confidence);

#endif
