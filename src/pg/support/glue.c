#include "pg/support/glue.h"

#include "common/shortest_dec.h"

#include <gsl/gsl_errno.h>

#include "pg/support/progress.h"

PG_MODULE_MAGIC;

PGDLLEXPORT void _PG_init(void); /* NOLINT: PostgreSQL sets the name */

void _PG_init(void) /* NOLINT */
{
    define_progress_setting();
}

Datum call_with_gsl(PGFunction body, FunctionCallInfo fcinfo)
{
    /* The handler belongs to the whole process, so another library's must come back. */
    gsl_error_handler_t *previous = gsl_set_error_handler_off();
    const char *outer_stage = progress.stage;
    volatile Datum result = 0;
    PG_TRY();
    {
        result = body(fcinfo);
    }
    PG_FINALLY();
    {
        progress = (Progress){.stage = outer_stage};
        gsl_set_error_handler(previous);
    }
    PG_END_TRY();
    return result;
}

char *number_text(double value)
{
    /* Not float8out, which rounds when extra_float_digits is low. */
    return double_to_shortest_decimal(value);
}
