/* Numbers for sentences and labels. */
#ifndef RELIAMAINT_PG_SUPPORT_SHORT_NUMBER_H
#define RELIAMAINT_PG_SUPPORT_SHORT_NUMBER_H

#include "pg/support/glue.h"

/* Three digits, or all of the whole part, with an exponent only at the extremes. */
static inline char *short_number(double value)
{
    return psprintf(fabs(value) >= 100 && fabs(value) < 1e9 ? "%.0f" : "%.3g", value);
}

#endif
