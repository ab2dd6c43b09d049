/* The first include of every glue file: PostgreSQL's basics, and how to define an SQL function. */
#ifndef RELIAMAINT_PG_SUPPORT_GLUE_H
#define RELIAMAINT_PG_SUPPORT_GLUE_H

/* Everything else is hidden, because PostgreSQL 15 shares all symbols between extensions. */
#define PGDLLEXPORT __attribute__((visibility("default")))

#include "postgres.h"

#include "fmgr.h"
#include "miscadmin.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

#include <math.h>

/* PostgreSQL has a macro of this name, with the value that the core's own has. */
#undef STATUS_OK
#include "core/support/status.h"
_Static_assert(STATUS_OK == 0, "STATUS_OK must keep PostgreSQL's value");

/* Calls the body with GSL's error handler, which would abort the server, switched off. */
Datum call_with_gsl(PGFunction body, FunctionCallInfo fcinfo);

/* Defines the C symbol reliamaint_<name>. The function's body follows, with fcinfo in scope. */
#define SQL_FUNCTION(name)                                                                         \
    static Datum name##_body(FunctionCallInfo fcinfo);                                             \
    SQL_FUNCTION_WITHOUT_GSL(name)                                                                 \
    {                                                                                              \
        return call_with_gsl(name##_body, fcinfo);                                                 \
    }                                                                                              \
    static Datum name##_body(FunctionCallInfo fcinfo)

/* The same without the guard, for per-row functions that reach no GSL routine that can fail. */
#define SQL_FUNCTION_WITHOUT_GSL(name)                                                             \
    extern PGDLLEXPORT Datum reliamaint_##name(PG_FUNCTION_ARGS);                                  \
    PG_FUNCTION_INFO_V1(reliamaint_##name);                                                        \
    Datum reliamaint_##name(PG_FUNCTION_ARGS)

/* A number as SQL prints it, for messages and text forms. */
char *number_text(double value);

#endif
