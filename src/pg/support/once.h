/* Keeps a warning from repeating for every row of a query. */
#ifndef RELIAMAINT_PG_SUPPORT_ONCE_H
#define RELIAMAINT_PG_SUPPORT_ONCE_H

#include "pg/support/glue.h"

#include "access/xact.h"

/* True once in each statement from the client. Each warning has a static `last` of its own. */
static inline bool first_in_statement(TimestampTz *last)
{
    TimestampTz before = *last;
    *last = GetCurrentStatementStartTimestamp();
    return *last != before;
}

#endif
