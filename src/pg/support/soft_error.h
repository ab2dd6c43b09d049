/*
 * From PostgreSQL 16 on, errsave notes an input function's error in the caller's context, if there
 * is one, and returns. Before that it always raises.
 */
#ifndef RELIAMAINT_PG_SUPPORT_SOFT_ERROR_H
#define RELIAMAINT_PG_SUPPORT_SOFT_ERROR_H

#include "pg/support/glue.h"

#if PG_VERSION_NUM < 160000
#define errsave(context, ...)                                                                      \
    do {                                                                                           \
        (void)(context);                                                                           \
        ereport(ERROR, __VA_ARGS__);                                                               \
    } while (0)
#endif

#endif
