/* What the service life, replacement and maintenance functions share. */
#ifndef RELIAMAINT_PG_ECONOMICS_PLANNING_H
#define RELIAMAINT_PG_ECONOMICS_PLANNING_H

#include "pg/life/equivalent_age.h"
#include "pg/support/results.h"

/* Starts an optimiser's result with its status. These fail to converge only by overflow. */
static inline void optimum_begin(Row *row, FunctionCallInfo fcinfo, Status status)
{
    if (status == STATUS_NOT_CONVERGED)
        reject_overflow();
    row_begin(row, fcinfo);
    put_text(row, status_name(status));
}

#endif
