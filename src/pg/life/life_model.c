/* Making a life_model, and asking it questions. */
#include "pg/life/life_model_type.h"

#include "utils/builtins.h"

static Datum construct(FunctionCallInfo fcinfo, FamilyId id)
{
    const Family *family = life_families[id];
    Args args = args_begin(fcinfo);
    LifeModel model = {.family = id};
    for (int i = 0; i < family->parameter_count; i++) {
        const char *name = family->parameters[i].name;
        ParameterKind kind = family->parameters[i].kind;
        model.parameters[i] = kind == PARAMETER_OPTIONAL
                                  ? arg_number_or(&args, name, parameter_range(kind), 0)
                                  : arg_number(&args, name, parameter_range(kind));
    }
    if (args.missing)
        PG_RETURN_NULL();
    return model_datum(&model);
}

SQL_FUNCTION_WITHOUT_GSL(weibull_model)
{
    return construct(fcinfo, FAMILY_WEIBULL);
}

SQL_FUNCTION_WITHOUT_GSL(exponential_model)
{
    return construct(fcinfo, FAMILY_EXPONENTIAL);
}

SQL_FUNCTION_WITHOUT_GSL(gompertz_model)
{
    return construct(fcinfo, FAMILY_GOMPERTZ);
}

SQL_FUNCTION_WITHOUT_GSL(lognormal_model)
{
    return construct(fcinfo, FAMILY_LOGNORMAL);
}

SQL_FUNCTION_WITHOUT_GSL(weibull3_model)
{
    return construct(fcinfo, FAMILY_WEIBULL3);
}

SQL_FUNCTION_WITHOUT_GSL(limited_weibull_model)
{
    return construct(fcinfo, FAMILY_LIMITED_WEIBULL);
}

SQL_FUNCTION_WITHOUT_GSL(weibull_mixture_model)
{
    return construct(fcinfo, FAMILY_WEIBULL_MIXTURE);
}

SQL_FUNCTION_WITHOUT_GSL(competing_weibull_model)
{
    return construct(fcinfo, FAMILY_COMPETING_WEIBULL);
}

SQL_FUNCTION_WITHOUT_GSL(model_family)
{
    PG_RETURN_TEXT_P(cstring_to_text(family_words()[model_from_datum(PG_GETARG_DATUM(0)).family]));
}

SQL_FUNCTION_WITHOUT_GSL(model_parameter)
{
    LifeModel model = model_from_datum(PG_GETARG_DATUM(0));
    const Family *family = life_families[model.family];
    const char *names[MAX_MODEL_PARAMETERS + 1] = {NULL};
    for (int i = 0; i < family->parameter_count; i++)
        names[i] = family->parameters[i].name;
    PG_RETURN_FLOAT8(
        model.parameters[check_choice("name", text_to_cstring(PG_GETARG_TEXT_PP(1)), names)]);
}

typedef double (*ModelQuestion)(const LifeModel *model, double value);

/* For the strict functions of a model and one number. */
static inline double ask(FunctionCallInfo fcinfo, ModelQuestion question, const char *name,
                         Range range)
{
    LifeModel model = model_from_datum(PG_GETARG_DATUM(0));
    return question(&model, check_number(name, PG_GETARG_FLOAT8(1), range));
}

static inline double hazard_over_horizon(FunctionCallInfo fcinfo)
{
    LifeModel model = model_from_datum(PG_GETARG_DATUM(0));
    double age = check_number("age", PG_GETARG_FLOAT8(1), RANGE_AGE);
    double horizon = check_number("horizon", PG_GETARG_FLOAT8(2), RANGE_AGE_OR_INFINITE);
    return model_hazard_over(&model, age, horizon);
}

SQL_FUNCTION_WITHOUT_GSL(hazard)
{
    /* In place: copying the model would make this slower than the formula written in SQL. */
    const StoredModel *model = stored_model(PG_GETARG_DATUM(0));
    double age = check_number("age", PG_GETARG_FLOAT8(1), RANGE_AGE_OR_INFINITE);
    return number_result(life_families[model->family]->hazard(model->parameters, age));
}

SQL_FUNCTION_WITHOUT_GSL(cumulative_hazard)
{
    return number_result(ask(fcinfo, model_cumulative_hazard, "age", RANGE_AGE_OR_INFINITE));
}

SQL_FUNCTION_WITHOUT_GSL(reliability)
{
    return number_result(exp(-ask(fcinfo, model_cumulative_hazard, "age", RANGE_AGE_OR_INFINITE)));
}

SQL_FUNCTION_WITHOUT_GSL(failure_probability)
{
    return number_result(-expm1(-hazard_over_horizon(fcinfo)));
}

SQL_FUNCTION_WITHOUT_GSL(expected_failures)
{
    return number_result(hazard_over_horizon(fcinfo));
}

SQL_FUNCTION(life_quantile)
{
    return number_result(ask(fcinfo, model_quantile, "probability", RANGE_FRACTION));
}

SQL_FUNCTION(mean_life)
{
    LifeModel model = model_from_datum(PG_GETARG_DATUM(0));
    return number_result(model_remaining_life(&model, 0));
}

SQL_FUNCTION(remaining_life)
{
    return number_result(ask(fcinfo, model_remaining_life, "age", RANGE_AGE));
}

SQL_FUNCTION(age_at_hazard)
{
    return number_result(ask(fcinfo, model_age_at_hazard, "rate", RANGE_NON_NEGATIVE));
}
