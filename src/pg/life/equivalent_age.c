/* Equivalent age, from a history or a regular schedule. */
#include "pg/life/equivalent_age.h"

#include "pg/support/arrays.h"
#include "pg/support/results.h"

const char *const memory_words[] = {[MEMORY_INTERVAL] = "interval", [MEMORY_TOTAL] = "total", NULL};

/* Collects the entries up to the age, and counts them; -1 if one lacks its age reduction. */
static int collect_history(Maintenance *history, Vector ages, Vector reductions, double age)
{
    int count = 0;
    if (ages.count > 0 && reductions.count > 1 && reductions.count != ages.count &&
        !(ages.count == 1 && isnan(ages.values[0])))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("age_reductions must have one element, or as many as maintenance_ages (%d), "
                       "but has %d",
                       ages.count, reductions.count));
    for (int i = 0; i < ages.count; i++) {
        if (!(ages.values[i] <= age))
            continue;
        double reduction = reductions.count == 0 ? NAN : reductions.values[i % reductions.count];
        if (isnan(reduction))
            return -1;
        history[count++] = (Maintenance){ages.values[i], reduction};
    }
    return count;
}

SQL_FUNCTION_WITHOUT_GSL(equivalent_age)
{
    Args args = args_begin(fcinfo);
    double age = arg_number(&args, "age", RANGE_AGE);
    Vector ages = arg_vector_with_nulls(&args, "maintenance_ages", RANGE_AGE);
    Vector reductions = arg_vector_with_nulls(&args, "age_reductions", RANGE_FRACTION);
    double decay = arg_number_or(&args, "decay", RANGE_NON_NEGATIVE, 0);
    Memory memory = arg_choice_or(&args, "memory", memory_words, MEMORY_INTERVAL);
    if (args.missing)
        PG_RETURN_NULL();

    Maintenance *history = palloc(ages.count * sizeof(Maintenance));
    int count = collect_history(history, ages, reductions, age);
    if (count < 0)
        PG_RETURN_NULL();
    return number_result(equivalent_age(age, history, count, decay, memory));
}

SQL_FUNCTION_WITHOUT_GSL(periodic_equivalent_age)
{
    Args args = args_begin(fcinfo);
    double age = arg_number(&args, "age", RANGE_AGE);
    double period = arg_number(&args, "period", RANGE_POSITIVE_OR_INFINITE);
    double reduction = arg_number(&args, "age_reduction", RANGE_FRACTION);
    double decay = arg_number_or(&args, "decay", RANGE_NON_NEGATIVE, 0);
    Memory memory = arg_choice_or(&args, "memory", memory_words, MEMORY_INTERVAL);
    /* Two untyped NULLs resolve to this form, and mean no history as they do in the other. */
    if (!isnan(age) && isnan(period) && isnan(reduction))
        PG_RETURN_FLOAT8(age);
    if (args.missing)
        PG_RETURN_NULL();

    check_maintenance_count("the number of maintenances, age / period,",
                            floor(count_periods(age, period)));
    return number_result(periodic_equivalent_age(age, period, reduction, decay, memory));
}

SQL_FUNCTION_WITHOUT_GSL(max_effective_maintenances)
{
    Args args = args_begin(fcinfo);
    double period = arg_number(&args, "period", RANGE_POSITIVE);
    double reduction = arg_number(&args, "age_reduction", RANGE_FRACTION);
    double decay = arg_number(&args, "decay", RANGE_NON_NEGATIVE);
    return number_result(max_effective_maintenances(period, reduction, decay));
}
