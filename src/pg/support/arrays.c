#include "pg/support/arrays.h"

#include "catalog/pg_type.h"
#include "utils/array.h"

static char *element_name(const char *name, ArrayType *array, int index)
{
    const int *first = ARR_LBOUND(array);
    if (ARR_NDIM(array) == 1)
        return psprintf("%s[%d]", name, first[0] + index);
    int columns = ARR_DIMS(array)[1];
    return psprintf("%s[%d][%d]", name, first[0] + index / columns, first[1] + index % columns);
}

static void check_dimensions(const char *name, ArrayType *array, int dimensions, int max_side)
{
    const char *wanted = dimensions == 1 ? "one dimension" : "two dimensions";
    if (ARR_NDIM(array) == 0)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be an array of %s, but is empty", name, wanted));
    if (ARR_NDIM(array) != dimensions)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be an array of %s, but has %d", name, wanted, ARR_NDIM(array)));
    for (int i = 0; i < dimensions; i++)
        if (ARR_DIMS(array)[i] > max_side)
            reject_size(psprintf("the length of %s", name), ARR_DIMS(array)[i], max_side);
}

static double *read_elements(const char *name, ArrayType *array, Range range, bool allow_nulls)
{
    int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
    const bits8 *present = ARR_NULLBITMAP(array);
    const double *stored = (const double *)ARR_DATA_PTR(array);
    double *values = palloc(count * sizeof(double));

    for (int i = 0; i < count; i++) {
        if (present && !(present[i / 8] & (1 << (i % 8)))) {
            if (!allow_nulls)
                ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                        errmsg("%s must be %s, but is NULL", element_name(name, array, i),
                               range.wording));
            values[i] = NAN;
        } else if (in_range(*stored, range)) {
            values[i] = *stored++ + 0.0;
        } else {
            reject_number(element_name(name, array, i), *stored, range);
        }
    }
    return values;
}

static Vector read_vector(const char *name, ArrayType *array, Range range, bool allow_nulls)
{
    check_dimensions(name, array, 1, MAX_VECTOR_LENGTH);
    return (Vector){ARR_DIMS(array)[0], read_elements(name, array, range, allow_nulls)};
}

Vector arg_vector(Args *args, const char *name, Range range)
{
    Datum datum;
    if (!arg_datum(args, &datum))
        return (Vector){0};
    return read_vector(name, DatumGetArrayTypeP(datum), range, false);
}

Vector arg_vector_with_nulls(Args *args, const char *name, Range range)
{
    Datum datum;
    if (!arg_datum_if_given(args, &datum))
        return (Vector){0};
    ArrayType *array = DatumGetArrayTypeP(datum);
    return ARR_NDIM(array) == 0 ? (Vector){0} : read_vector(name, array, range, true);
}

Matrix arg_matrix(Args *args, const char *name, Range range, int max_side)
{
    Datum datum;
    if (!arg_datum(args, &datum))
        return (Matrix){0};
    ArrayType *array = DatumGetArrayTypeP(datum);
    check_dimensions(name, array, 2, max_side);
    return (Matrix){ARR_DIMS(array)[0], ARR_DIMS(array)[1],
                    read_elements(name, array, range, false)};
}

static Datum array_datum(const double *values, int dimensions, int *sides)
{
    int count = ArrayGetNItems(dimensions, sides);
    int first[] = {1, 1};
    Datum *elements = palloc(count * sizeof(Datum));
    bool *nulls = palloc(count * sizeof(bool));
    for (int i = 0; i < count; i++) {
        elements[i] = Float8GetDatum(values[i]);
        nulls[i] = isnan(values[i]);
    }
    return PointerGetDatum(construct_md_array(elements, nulls, dimensions, sides, first, FLOAT8OID,
                                              sizeof(float8), FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}

Datum vector_datum(const double *values, int count)
{
    return array_datum(values, 1, &count);
}

Datum matrix_datum(const double *values, int rows, int columns)
{
    int sides[] = {rows, columns};
    return array_datum(values, 2, sides);
}
