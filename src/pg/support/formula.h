/* Results of closed formulas, in which an infinity can only be an overflow. */
#ifndef RELIAMAINT_PG_SUPPORT_FORMULA_H
#define RELIAMAINT_PG_SUPPORT_FORMULA_H

#include "pg/support/results.h"

static inline Datum finite_result(double value)
{
    if (!isfinite(value))
        reject_overflow();
    return Float8GetDatum(value + 0.0); /* turns -0 into 0 */
}

/* Adds a row of type `sensitivity_result`. A result of 0 has no elasticity. */
static inline void add_sensitivity(Row *row, const char *parameter, double value, double derivative,
                                   double result)
{
    if (!isfinite(result))
        reject_overflow();
    put_text(row, parameter);
    put_datum(row, finite_result(derivative));
    if (result != 0)
        put_datum(row, finite_result(derivative * value / result));
    set_add_row(row);
}

/* For two structs of one type: the arguments, named as in SQL, and the derivatives by each. */
#define ADD_SENSITIVITY(row, field, values, derivatives, result)                                   \
    add_sensitivity((row), #field, (values).field, (derivatives).field, (result))

#endif
