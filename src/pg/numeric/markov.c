/* The user's own Markov chains. */
#include "pg/numeric/slips.h"
#include "pg/support/matrices.h"
#include "pg/support/results.h"

#include "core/numeric/markov/markov.h"

/* The diagonal is ignored, so a generator with its negative one is welcome. */
static Matrix arg_rates(Args *args)
{
    Matrix rates = arg_square_matrix(args, "rates", RANGE_FINITE, MAX_STATES);
    for (int i = 0; i < rates.rows; i++)
        for (int j = 0; j < rates.columns; j++) {
            double rate = rates.values[i * rates.columns + j];
            if (i != j && rate < 0)
                reject_number(psprintf("rates[%d][%d]", i + 1, j + 1), rate, RANGE_NON_NEGATIVE);
        }
    return rates;
}

SQL_FUNCTION_WITHOUT_GSL(markov_steady_state)
{
    Args args = args_begin(fcinfo);
    Matrix rates = arg_rates(&args);
    warn_of_slips(rates, ASKS_LONG_RUN);
    double *probabilities = palloc(rates.rows * sizeof(double));
    int separate[2];
    if (!markov_steady_state(rates.rows, rates.values, probabilities, separate))
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("rates has no unique steady state: states %d and %d never lead to each other",
                   separate[0] + 1, separate[1] + 1),
            errhint("Add the missing rate, or give markov_transient the starting probabilities "
                    "and an elapsed time of 'Infinity'."));
    return vector_datum(probabilities, rates.rows);
}

SQL_FUNCTION_WITHOUT_GSL(markov_transient)
{
    Args args = args_begin(fcinfo);
    Matrix rates = arg_rates(&args);
    Vector probabilities = arg_distribution(&args, "initial");
    double elapsed = arg_number(&args, "elapsed", RANGE_AGE_OR_INFINITE);
    check_one_per_state("initial", "element", probabilities.count, "rates", rates.rows);
    warn_of_slips(rates, elapsed < INFINITY ? ASKS_STATE_AT_TIME : ASKS_LONG_RUN);
    if (!markov_transient(rates.rows, rates.values, elapsed, probabilities.values))
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("elapsed is %s, too long for a chain that settles so slowly",
                       number_text(elapsed)),
                errdetail("A chain is followed for about 1e36 times its shortest mean stay."),
                errhint("For the long run, use markov_steady_state."));
    return vector_datum(probabilities.values, probabilities.count);
}

SQL_FUNCTION_WITHOUT_GSL(markov_mean_time)
{
    Args args = args_begin(fcinfo);
    Matrix rates = arg_rates(&args);
    Vector initial = arg_distribution(&args, "initial");
    bool *absorbing = arg_state_set(&args, "absorbing", rates.rows);
    check_one_per_state("initial", "element", initial.count, "rates", rates.rows);
    warn_of_slips(rates, ASKS_MEAN_TIME);
    return number_result(markov_mean_time(rates.rows, rates.values, initial.values, absorbing));
}
