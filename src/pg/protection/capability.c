/* The capability that goes into a device's effectiveness, and the weights of its indicators. */
#include "pg/support/formula.h"
#include "pg/support/matrices.h"

#include "core/protection/ahp.h"
#include "core/protection/effectiveness.h"

/* Two decimals can be this far out: 0.12 or 0.13 for 1/8. */
#define RECIPROCAL_TOLERANCE 0.05

static WeightedMean arg_mean(Args *args)
{
    Vector state = arg_vector(args, "state", RANGE_NON_NEGATIVE);
    if (state.count != 3 || state.values[2] > state.values[1])
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("state is not a state of work_capability"));
    return (WeightedMean){state.values[0], state.values[1], state.values[2]};
}

static Datum mean_datum(WeightedMean mean)
{
    double state[] = {mean.largest_weight, mean.weights, mean.weighted_values};
    return vector_datum(state, lengthof(state));
}

SQL_FUNCTION_WITHOUT_GSL(work_capability_add)
{
    Args args = args_begin(fcinfo);
    WeightedMean mean = arg_mean(&args);
    double utility = arg_number(&args, "utility", RANGE_FRACTION);
    double weight = arg_number(&args, "weight", RANGE_NON_NEGATIVE);
    return mean_datum(weighted_mean_merge(mean, (WeightedMean){weight, 1, utility}));
}

SQL_FUNCTION_WITHOUT_GSL(work_capability_combine)
{
    Args args = args_begin(fcinfo);
    WeightedMean mean = arg_mean(&args);
    WeightedMean other = arg_mean(&args);
    return mean_datum(weighted_mean_merge(mean, other));
}

SQL_FUNCTION_WITHOUT_GSL(work_capability_final)
{
    Args args = args_begin(fcinfo);
    WeightedMean mean = arg_mean(&args);
    if (mean.weights == 0)
        PG_RETURN_NULL();
    PG_RETURN_FLOAT8(mean.weighted_values / mean.weights);
}

SQL_FUNCTION_WITHOUT_GSL(benefit_index)
{
    Args args = args_begin(fcinfo);
    Vector scores = arg_vector(&args, "scores", (Range){0, 10, "between 0 and 10", HINT_NONE});
    PG_RETURN_FLOAT8(benefit_index(scores.values, scores.count));
}

SQL_FUNCTION_WITHOUT_GSL(benefit_capability)
{
    Args args = args_begin(fcinfo);
    double index =
        arg_number(&args, "benefit_index", (Range){0, 100, "between 0 and 100", HINT_NONE});
    double share = arg_number(&args, "secondary_share", RANGE_FRACTION);
    double offset = arg_number_or(&args, "offset_index", RANGE_FINITE, 15);
    if (args.missing)
        PG_RETURN_NULL();
    return finite_result(benefit_capability(index, share, offset));
}

SQL_FUNCTION_WITHOUT_GSL(overall_capability)
{
    Args args = args_begin(fcinfo);
    double work = arg_number(&args, "work", RANGE_FRACTION);
    double benefit = arg_number(&args, "benefit", RANGE_NON_NEGATIVE);
    double work_weight = arg_number(&args, "work_weight", RANGE_FRACTION);
    return finite_result(work_weight * work + (1 - work_weight) * benefit);
}

/* The larger of a pair is the judgement, and the smaller only its rounded reciprocal. */
static void make_reciprocal(Matrix comparisons, int i, int j)
{
    double *forth = &comparisons.values[i * comparisons.columns + j];
    double *back = &comparisons.values[j * comparisons.columns + i];
    if (fabs(*forth * *back - 1) > RECIPROCAL_TOLERANCE)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("comparisons[%d][%d] must be the reciprocal of comparisons[%d][%d], "
                       "which is %s, but is %s",
                       j + 1, i + 1, i + 1, j + 1, number_text(*forth), number_text(*back)));
    if (*forth > *back)
        *back = 1 / *forth;
    else if (*back > *forth)
        *forth = 1 / *back;
    else
        *forth = *back = 1;
}

static Matrix arg_comparisons(Args *args)
{
    /* Zero passes at first, to get a hint. */
    Range range = {0, 1e6, "between 1e-6 and 1e6", HINT_NONE};
    Matrix comparisons = arg_square_matrix(args, "comparisons", range, AHP_MAX_CRITERIA);
    int count = comparisons.rows;
    for (int i = 0; i < count * count; i++)
        if (comparisons.values[i] == 0)
            ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                    errmsg("comparisons[%d][%d] must be %s, but is 0", i / count + 1, i % count + 1,
                           range.wording),
                    errhint("In SQL, 1/3 is 0. Write 1.0/3."));
    for (int i = 0; i < count; i++) {
        if (comparisons.values[i * count + i] != 1)
            reject_number(psprintf("comparisons[%d][%d]", i + 1, i + 1),
                          comparisons.values[i * count + i],
                          (Range){1, 1, "1 on the diagonal", HINT_NONE});
        for (int j = i + 1; j < count; j++)
            make_reciprocal(comparisons, i, j);
    }
    return comparisons;
}

SQL_FUNCTION_WITHOUT_GSL(ahp_weights)
{
    Args args = args_begin(fcinfo);
    Matrix comparisons = arg_comparisons(&args);
    double weights[AHP_MAX_CRITERIA];
    double ratio = ahp_weights(comparisons.rows, comparisons.values, weights);

    Row row;
    row_begin(&row, fcinfo);
    put_datum(&row, vector_datum(weights, comparisons.rows));
    put_number(&row, ratio);
    put_bool(&row, ratio < AHP_CONSISTENT_BELOW);
    return row_result(&row);
}
