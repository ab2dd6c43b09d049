/* What the service life, replacement and maintenance functions share. */
#ifndef RELIAMAINT_PG_PLANNING_H
#define RELIAMAINT_PG_PLANNING_H

#include "pg/args.h"
#include "pg/results.h"

#include "core/equivalent_age.h"

static inline void check_maintenance_count(const char *what, double count)
{
    if (count > MAX_MAINTENANCES)
        reject_size(what, count, MAX_MAINTENANCES);
}

/* Starts an optimiser's result with its status. These fail to converge only by overflow. */
static inline void optimum_begin(Row *row, FunctionCallInfo fcinfo, Status status)
{
    if (status == STATUS_NOT_CONVERGED)
        reject_overflow();
    row_begin(row, fcinfo);
    put_text(row, status_name(status));
}

#endif
