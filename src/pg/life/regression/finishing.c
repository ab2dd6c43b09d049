/* The final functions of life_regression and log_rank_test. */
#include "pg/life/regression/factor_log.h"

#include "pg/support/arrays.h"
#include "pg/support/once.h"
#include "pg/support/results.h"

#include "core/life/regression/fit.h"
#include "core/life/regression/log_rank.h"

/* A level has no bytes for the intercept and for a number. */
static void name_terms(const FactorLog *log, Word *terms, Word *levels)
{
    int term = 0;
    terms[term++] = INTERCEPT;
    for (const Column *column = log->columns; column < log->columns + log->column_count; column++) {
        for (int place = 0; place < Max(column->level_count, 1); place++, term++) {
            terms[term] = column->name;
            if (place < column->level_count)
                levels[term] = column->levels[place].name;
        }
    }
}

static const char *status_text(Verdict verdict, const Word *terms, const Word *levels)
{
    static const Status statuses[] = {[OUTCOME_OK] = STATUS_OK,
                                      [OUTCOME_NO_FAILURES] = STATUS_NO_FAILURES,
                                      [OUTCOME_NO_FINITE_ESTIMATE] = STATUS_NO_FINITE_ESTIMATE,
                                      [OUTCOME_NOT_CONVERGED] = STATUS_NOT_CONVERGED};
    const char *status =
        verdict.outcome == OUTCOME_COLLINEAR ? "collinear" : status_name(statuses[verdict.outcome]);
    Word term = terms[verdict.term];
    Word level = levels[verdict.term];
    if (verdict.term == 0)
        return status;
    return level.bytes ? psprintf("%s: %.*s = %.*s", status, term.length, term.bytes, level.length,
                                  level.bytes)
                       : psprintf("%s: %.*s", status, term.length, term.bytes);
}

static void report_incomplete_rows(const FactorLog *log, int64 incomplete)
{
    static TimestampTz last;
    if (!first_in_statement(&last))
        return;
    const Column *sparsest = log->columns;
    for (int i = 1; i < log->column_count; i++)
        if (log->columns[i].given < sparsest->given)
            sparsest = &log->columns[i];
    ereport(
        NOTICE,
        errmsg("life_regression left out %lld of %lld rows, for lack of a factor's value",
               (long long)incomplete, (long long)log->seen),
        errdetail("Factor \"%s\" is NULL or absent in %lld of them.", word_text(sparsest->name),
                  (long long)(log->seen - sparsest->given)),
        errhint(
            "To keep such rows, give a category a level such as 'unknown', or drop the factor."));
}

SQL_FUNCTION_WITHOUT_GSL(life_regression_final)
{
    const FactorLog *log = (const FactorLog *)PG_GETARG_POINTER(0);
    if (log->seen == 0)
        PG_RETURN_NULL();
    int64 incomplete = log->seen - (int64)log->rows.count;
    if (incomplete > 0)
        report_incomplete_rows(log, incomplete);
    FactorRows rows = factor_rows(log);
    RegressionFit fit = fit_regression(&rows, log->family);
    const RegressionEstimate *estimate = &fit.estimate;
    bool is_ok = fit.verdict.outcome == OUTCOME_OK;
    int count = rows.term_count;
    Word *terms = palloc0(count * sizeof *terms);
    Word *levels = palloc0(count * sizeof *levels);
    name_terms(log, terms, levels);

    Row row;
    row_begin(&row, fcinfo);
    put_text(&row, status_text(fit.verdict, terms, levels));
    put_text(&row, life_families[log->family]->name);
    put_number(&row, is_ok ? estimate->shape : NAN);
    put_number(&row, fit.units);
    put_number(&row, fit.failures);
    put_number(&row, is_ok ? fit.log_likelihood : NAN);
    put_number(&row, is_ok ? 2 * (fit.parameter_count - fit.log_likelihood) : NAN);
    put_number(&row, is_ok && log->family != FAMILY_EXPONENTIAL
                         ? estimate->shape * sqrt(covariance_at(estimate, count, count))
                         : NAN);
    put_number(&row, fit.dead_on_arrival);
    put_bigint(&row, incomplete);
    put_datum(&row, words_datum(terms, count));
    put_datum(&row, words_datum(levels, count));
    put_datum(&row, vector_datum(fit.level_failures, count));
    if (is_ok) {
        put_datum(&row, vector_datum(estimate->coefficients, count));
        put_datum(&row, matrix_datum(estimate->covariance, count + 1, count + 1));
    }
    return row_result(&row);
}

SQL_FUNCTION(log_rank_final)
{
    const FactorLog *log = (const FactorLog *)PG_GETARG_POINTER(0);
    if (log->seen == 0)
        PG_RETURN_NULL();
    FactorRows rows = factor_rows(log);
    LogRankTest test = log_rank_test(&rows);
    int count = log->level_count;
    Word *names = palloc(count * sizeof *names);
    for (int place = 0; place < count; place++)
        names[place] = log->columns[0].levels[place].name;

    Row row;
    row_begin(&row, fcinfo);
    put_int(&row, count);
    put_number(&row, test.statistic);
    put_int(&row, test.degrees);
    put_number(&row, test.p_value);
    put_text(&row, !isnan(test.statistic) ? status_name(STATUS_OK)
                   : test.failures == 0   ? status_name(STATUS_NO_FAILURES)
                   : test.degrees == 0    ? "nothing_to_compare"
                                          : status_name(STATUS_NO_FINITE_ESTIMATE));
    put_datum(&row, words_datum(names, count));
    put_datum(&row, vector_datum(test.observed, count));
    put_datum(&row, vector_datum(test.expected, count));
    return row_result(&row);
}
