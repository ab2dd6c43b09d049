#include "pg/support/matrices.h"

#include "utils/array.h"

/* Enough for ten probabilities that are each rounded to four decimals. */
#define TOTAL_TOLERANCE 5e-4

Matrix arg_square_matrix(Args *args, const char *name, Range range, int max_side)
{
    Matrix matrix = arg_matrix(args, name, range, max_side);
    if (matrix.rows != matrix.columns)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be square, but is %d by %d", name, matrix.rows, matrix.columns));
    return matrix;
}

/* `row` counts from 1, and is 0 for a vector. */
static void scale_to_one(const char *name, int row, double *values, int count)
{
    double total = 0;
    for (int i = 0; i < count; i++)
        total += values[i];
    if (fabs(total - 1) > TOTAL_TOLERANCE)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must sum to 1, but sums to %g",
                       row > 0 ? psprintf("row %d of %s", row, name) : name, total));
    for (int i = 0; i < count; i++)
        values[i] /= total;
}

Vector arg_distribution(Args *args, const char *name)
{
    Vector vector = arg_vector(args, name, RANGE_FRACTION);
    if (vector.count > 0)
        scale_to_one(name, 0, vector.values, vector.count);
    return vector;
}

Matrix arg_transition_matrix(Args *args, const char *name)
{
    Matrix matrix = arg_square_matrix(args, name, RANGE_FRACTION, MAX_STATES);
    for (int i = 0; i < matrix.rows; i++)
        scale_to_one(name, i + 1, matrix.values + i * matrix.columns, matrix.columns);
    return matrix;
}

bool *arg_state_set(Args *args, const char *name, int states)
{
    Datum datum;
    if (!arg_datum(args, &datum))
        return NULL;
    ArrayType *array = DatumGetArrayTypeP(datum);
    if (ARR_NDIM(array) != 1 || array_contains_nulls(array))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be a list of states, but %s", name,
                       ARR_NDIM(array) == 0  ? "is empty"
                       : ARR_NDIM(array) > 1 ? "has several dimensions"
                                             : "holds a NULL"));
    const int32 *numbers = (const int32 *)ARR_DATA_PTR(array);
    bool *is_listed = palloc0(states * sizeof(bool));
    for (int i = 0; i < ARR_DIMS(array)[0]; i++) {
        CHECK_FOR_INTERRUPTS();
        if (numbers[i] < 1 || numbers[i] > states)
            ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                    errmsg("%s[%d] must be a state from 1 to %d, but is %d", name,
                           ARR_LBOUND(array)[0] + i, states, numbers[i]),
                    numbers[i] == 0 ? errhint("List the states' numbers, counting from 1.") : 0);
        is_listed[numbers[i] - 1] = true;
    }
    return is_listed;
}

void check_one_per_state(const char *name, const char *part, int count, const char *matrix_name,
                         int states)
{
    if (count != states)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must have one %s for each of the %d states of %s, but has %d", name,
                       part, states, matrix_name, count));
}
