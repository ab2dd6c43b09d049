/* The two thresholds of effectiveness that divide the policy tiers. */
#ifndef RELIAMAINT_PG_PROTECTION_THRESHOLDS_H
#define RELIAMAINT_PG_PROTECTION_THRESHOLDS_H

#include "pg/support/glue.h"

static inline void check_thresholds(double upper, double lower)
{
    if (lower > upper)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("lower_threshold must be at most upper_threshold (%s), but is %s",
                       number_text(upper), number_text(lower)),
                errhint("The upper threshold comes first."));
}

#endif
