/* The transition functions of life_regression and log_rank_test. */
#include "pg/life/regression/factor_log.h"

#include "utils/array.h"

#include "pg/life/life_sample_type.h"
#include "pg/life/regression/stored_fit.h"
#include "pg/support/arrays.h"

enum {
    ARG_AGE = 1,
    ARG_FAILED,
    ARG_ENTRY_AGE,
    ARG_WEIGHT,
    ARG_FACTORS,
    ARG_FAMILY
};

/* Fills in the cells before the factors. False for a row with a NULL. */
static inline bool read_life(FunctionCallInfo fcinfo, double *life)
{
    if (PG_ARGISNULL(ARG_AGE) || PG_ARGISNULL(ARG_FAILED) || PG_ARGISNULL(ARG_WEIGHT) ||
        PG_ARGISNULL(ARG_FACTORS))
        return false;
    Observation seen =
        checked_observation("age", PG_GETARG_FLOAT8(ARG_AGE), PG_GETARG_BOOL(ARG_FAILED),
                            PG_ARGISNULL(ARG_ENTRY_AGE) ? 0 : PG_GETARG_FLOAT8(ARG_ENTRY_AGE),
                            PG_GETARG_FLOAT8(ARG_WEIGHT));
    life[CELL_AGE] = seen.age * (1 - 2 * seen.failed);
    life[CELL_ENTRY] = seen.entry;
    life[CELL_WEIGHT] = seen.weight;
    return true;
}

static void read_family(FunctionCallInfo fcinfo, FactorLog *log)
{
    if (PG_NARGS() <= ARG_FAMILY || PG_ARGISNULL(ARG_FAMILY)) {
        log_family(log, FAMILY_WEIBULL);
        return;
    }
    /* Most rows repeat the family's own name, which needs no folding. */
    Word word = word_of_text(PG_GETARG_TEXT_PP(ARG_FAMILY));
    const char *known = life_families[log->family]->name;
    if (compare_words(word, (Word){known, (int)strlen(known)}) != 0)
        log_family(log, regression_family("family", word));
}

SQL_FUNCTION_WITHOUT_GSL(life_regression_add_named)
{
    FactorLog *log = factor_log_of(fcinfo);
    double life[CELL_FACTORS];
    if (!read_life(fcinfo, life))
        PG_RETURN_POINTER(log);
    read_family(fcinfo, log);

    JsonbContainer *object = factors_object(PG_GETARG_DATUM(ARG_FACTORS));
    if (JsonContainerSize(object) > MAX_FACTORS)
        reject_size("the number of factors", JsonContainerSize(object), MAX_FACTORS);
    FactorValue values[MAX_FACTORS];
    int count = 0;
    JsonbIterator *iterator = JsonbIteratorInit(object);
    JsonbValue item;
    JsonbIteratorNext(&iterator, &item, true);
    while (JsonbIteratorNext(&iterator, &item, true) == WJB_KEY) {
        Word name = {item.val.string.val, item.val.string.len};
        JsonbIteratorNext(&iterator, &item, true);
        values[count++] = factor_value(name, &item);
    }
    if (life[CELL_WEIGHT] > 0)
        log_named_row(log, life, values, count);
    PG_RETURN_POINTER(log);
}

/* The elements in place if they are all finite, as nearly always. Else a NULL becomes NaN. */
static inline Vector read_numbers(FunctionCallInfo fcinfo, bool *is_complete)
{
    ArrayType *array = PG_GETARG_ARRAYTYPE_P(ARG_FACTORS);
    Vector numbers = {0, (double *)ARR_DATA_PTR(array)};
    *is_complete = ARR_NDIM(array) == 1 && !ARR_HASNULL(array);
    if (*is_complete)
        numbers.count = ARR_DIMS(array)[0];
    for (int i = 0; i < numbers.count; i++)
        *is_complete &= in_range(numbers.values[i], RANGE_FINITE);
    if (likely(*is_complete))
        return numbers;

    Args args = {.fcinfo = fcinfo, .next = ARG_FACTORS};
    numbers = arg_vector_with_nulls(&args, "factors", RANGE_FINITE);
    *is_complete = true;
    for (int i = 0; i < numbers.count; i++)
        *is_complete &= !isnan(numbers.values[i]);
    return numbers;
}

SQL_FUNCTION_WITHOUT_GSL(life_regression_add_numbers)
{
    FactorLog *log = factor_log_of(fcinfo);
    double life[CELL_FACTORS];
    if (!read_life(fcinfo, life))
        PG_RETURN_POINTER(log);
    read_family(fcinfo, log);

    bool is_complete;
    Vector numbers = read_numbers(fcinfo, &is_complete);
    if (life[CELL_WEIGHT] == 0)
        PG_RETURN_POINTER(log);
    if (!log->by_position || numbers.count != log->column_count)
        log_positions(log, numbers.count);
    log->seen++;
    for (int i = 0; i < numbers.count; i++)
        log->columns[i].given += !isnan(numbers.values[i]);
    if (is_complete) {
        double *row = memcpy(log_extend(log, 1), life, sizeof life);
        for (int i = 0; i < numbers.count; i++)
            row[CELL_FACTORS + i] = numbers.values[i];
    }
    PG_RETURN_POINTER(log);
}

SQL_FUNCTION_WITHOUT_GSL(log_rank_add)
{
    FactorLog *log = factor_log_of(fcinfo);
    double life[CELL_FACTORS];
    if (read_life(fcinfo, life) && life[CELL_WEIGHT] > 0) {
        FactorValue group = {WORD("group"), FACTOR_CATEGORY, 0,
                             word_of_text(PG_GETARG_TEXT_PP(ARG_FACTORS))};
        log_named_row(log, life, &group, 1);
    }
    PG_RETURN_POINTER(log);
}
