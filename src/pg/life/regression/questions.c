/* What a fitted regression tells: its terms, and the model and lives of a given kind of unit. */
#include "pg/life/regression/term_values.h"

#include "pg/life/life_model_type.h"

#include "core/numeric/normal.h"

static void put_word(Row *row, Word word)
{
    put_text(row, word.bytes ? pnstrdup(word.bytes, word.length) : NULL);
}

static void put_ratio_bounds(Row *row, LogFigure figure, double critical)
{
    put_number(row, exp(figure.value - critical * figure.error));
    put_number(row, exp(figure.value + critical * figure.error));
}

static void add_term(Row *row, const StoredFit *fit, int term, int first, double critical)
{
    const RegressionEstimate *estimate = &fit->estimate;
    const LogFigure none = {NAN, NAN};
    LogFigure effect = {estimate->coefficients[term], sqrt(covariance_at(estimate, term, term))};
    LogFigure life = term > 0 ? effect : none;
    LogFigure hazard = term > 0 ? log_hazard_ratio(estimate, term) : none;

    put_word(row, fit->terms[term]);
    put_word(row, fit->levels[term]);
    put_number(row, effect.value);
    put_number(row, effect.error);
    put_number(row, exp(life.value));
    put_number(row, exp(hazard.value));
    put_number(row, effect.value - critical * effect.error);
    put_number(row, effect.value + critical * effect.error);
    put_number(row, erfc(fabs(effect.value) / effect.error * M_SQRT1_2));
    put_word(row, fit->levels[first]);
    put_ratio_bounds(row, life, critical);
    put_ratio_bounds(row, hazard, critical);
    set_add_row(row);
}

SQL_FUNCTION(regression_terms)
{
    Args args = args_begin(fcinfo);
    StoredFit fit = arg_regression_fit(&args, true);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;

    double critical = normal_two_sided(confidence);
    for (int first = 0, end; first < fit.estimate.term_count; first = end) {
        end = factor_end(&fit, first);
        for (int term = fit.levels[first].bytes ? first + 1 : first; term < end; term++)
            add_term(&row, &fit, term, first, critical);
    }
    return (Datum)0;
}

static Datum model_for(FunctionCallInfo fcinfo, FactorsForm form)
{
    Args args = args_begin(fcinfo);
    StoredFit fit = arg_regression_fit(&args, false);
    const double *values = arg_term_values(&args, &fit, form);
    if (args.missing)
        PG_RETURN_NULL();
    LifeModel model = model_at(&fit.estimate, values);
    if (!model_is_valid(&model))
        reject_overflow();
    return model_datum(&model);
}

static Datum quantile_bounds_for(FunctionCallInfo fcinfo, FactorsForm form)
{
    Args args = args_begin(fcinfo);
    StoredFit fit = arg_regression_fit(&args, true);
    const double *values = arg_term_values(&args, &fit, form);
    double probability = arg_number(&args, "probability", RANGE_OPEN_FRACTION);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    if (args.missing)
        PG_RETURN_NULL();
    LogFigure quantile = log_quantile_at(&fit.estimate, values, probability);
    if (!isfinite(quantile.value + quantile.error))
        reject_overflow();

    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, exp(quantile.value));
    put_ratio_bounds(&row, quantile, normal_two_sided(confidence));
    return row_result(&row);
}

#define FUNCTIONS_OF_FORM(suffix, form)                                                            \
    SQL_FUNCTION_WITHOUT_GSL(regression_model_##suffix)                                            \
    {                                                                                              \
        return model_for(fcinfo, form);                                                            \
    }                                                                                              \
    SQL_FUNCTION(regression_quantile_bounds_##suffix)                                              \
    {                                                                                              \
        return quantile_bounds_for(fcinfo, form);                                                  \
    }

FUNCTIONS_OF_FORM(jsonb, FORM_JSONB)
FUNCTIONS_OF_FORM(array, FORM_ARRAY)
FUNCTIONS_OF_FORM(text, FORM_TEXT)
