/* float8[] arguments and results. An error names the element, as in "rates[2][3]". */
#ifndef RELIAMAINT_PG_SUPPORT_ARRAYS_H
#define RELIAMAINT_PG_SUPPORT_ARRAYS_H

#include "pg/support/args.h"

#define MAX_VECTOR_LENGTH 1000000

typedef struct Vector {
    int count;
    double *values;
} Vector;

/* Row-major. */
typedef struct Matrix {
    int rows;
    int columns;
    double *values;
} Matrix;

/* Required, not empty, and with no NULL element. */
Vector arg_vector(Args *args, const char *name, Range range);
Matrix arg_matrix(Args *args, const char *name, Range range, int max_side);

/* As array_agg gives it: a NULL array is empty, and a NULL element is NaN. */
Vector arg_vector_with_nulls(Args *args, const char *name, Range range);

/* NaN becomes a NULL element. */
Datum vector_datum(const double *values, int count);
Datum matrix_datum(const double *values, int rows, int columns);

#endif
