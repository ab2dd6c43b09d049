/* Fits of a life_sample, their bounds, and the estimates that assume no family. */
#include "pg/life/life_model_type.h"
#include "pg/life/life_sample_type.h"

#include "utils/array.h"
#include "utils/builtins.h"

#include "core/life/fitting/fit.h"
#include "core/life/fitting/kaplan_meier.h"
#include "core/life/fitting/ranks.h"
#include "core/support/host.h"

static const char *const method_words[] = {
    [METHOD_MLE] = "mle", [METHOD_RRY] = "rry", [METHOD_RRX] = "rrx", NULL};
static const char *const bounds_words[] = {
    [BOUNDS_FISHER] = "fisher", [BOUNDS_LIKELIHOOD] = "likelihood", NULL};

static void put_fit(Row *row, const LifeFit *fit)
{
    put_text(row, status_name(fit->status));
    put_text(row, life_families[fit->family]->name);
    put_text(row, method_words[fit->method]);
    put_number(row, fit->shape.value);
    put_number(row, fit->scale.value);
    put_number(row, fit->shape.lower);
    put_number(row, fit->shape.upper);
    put_number(row, fit->scale.lower);
    put_number(row, fit->scale.upper);
    put_number(row, fit->shape.standard_error);
    put_number(row, fit->scale.standard_error);
    put_number(row, fit->census.units);
    put_number(row, fit->census.failures);
    put_number(row, fit->census.dead_on_arrival);
    put_number(row, fit->log_likelihood);
    put_number(row, fit->aic);
    put_number(row, fit->r_squared);
    put_model(row, fit->status == STATUS_OK ? &fit->model : NULL);
}

static Datum fit_result(FunctionCallInfo fcinfo, const LifeSample *sample, FitOptions options)
{
    LifeFit fit = fit_life(sample, options);
    Row row;
    row_begin(&row, fcinfo);
    put_fit(&row, &fit);
    return row_result(&row);
}

SQL_FUNCTION(weibull_fit_final)
{
    return fit_result(fcinfo, (const LifeSample *)PG_GETARG_POINTER(0), DEFAULT_FIT_OPTIONS);
}

static void reject_sample(const char *user, const char *feature) __attribute__((noreturn, cold));
static void reject_sample(const char *user, const char *feature)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("%s is undefined for a sample with %s", user, feature),
            errhint("fit_life with method 'mle' takes any sample, and so does turnbull."));
}

static void check_rankable(const char *user, const LifeSample *sample)
{
    Census census = take_census(sample);
    if (census.has_intervals)
        reject_sample(user, "inspection intervals");
    if (census.has_late_entry)
        reject_sample(user, "late entry");
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        double weight = sample_get(sample, i).weight;
        if (weight != floor(weight))
            reject_sample(user, "a weight that is not a whole number");
    }
    if (census.failures > MAX_RANKED_FAILURES)
        reject_size("the number of failures to rank", census.failures, MAX_RANKED_FAILURES);
    if (census.units > MAX_WEIGHT)
        reject_size("the number of units to rank", census.units, MAX_WEIGHT);
}

/* The options from `family` on. Only fit_life has a method among them. */
static FitOptions arg_fit_options(Args *args, bool has_method)
{
    FitOptions options = DEFAULT_FIT_OPTIONS;
    options.family = arg_choice_or(args, "family", family_words(), options.family);
    if (has_method)
        options.method = arg_choice_or(args, "method", method_words, options.method);
    options.confidence = arg_number_or(args, "confidence", RANGE_OPEN_FRACTION, options.confidence);
    options.bounds = arg_choice_or(args, "bounds", bounds_words, options.bounds);
    Range shapes = options.family == FAMILY_EXPONENTIAL
                       ? (Range){1, 1, "1 or NULL for the exponential family", HINT_NONE}
                       : RANGE_POSITIVE;
    options.fixed_shape = arg_number_or(args, "fixed_shape", shapes, NAN);
    if (!isnan(options.fixed_shape) && !has_one_shape(options.family))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("fixed_shape must be NULL for the %s family, but is %s",
                       life_families[options.family]->name, number_text(options.fixed_shape)),
                errdetail("Such a model has two shapes."));
    if (options.method != METHOD_MLE && !has_probability_paper(options.family))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("method must be 'mle' for the %s family, but is '%s'",
                       life_families[options.family]->name, method_words[options.method]),
                errdetail("No probability paper makes such a model a straight line."));
    return options;
}

SQL_FUNCTION(fit_life)
{
    Args args = args_begin(fcinfo);
    LifeSample sample = arg_sample(&args);
    FitOptions options = arg_fit_options(&args, true);
    if (args.missing)
        PG_RETURN_NULL();
    if (options.method != METHOD_MLE)
        check_rankable("rank regression", &sample);
    return fit_result(fcinfo, &sample, options);
}

/* Each family that the array names, once. Returns their number. */
static int read_families(ArrayType *words, FamilyId families[FAMILY_COUNT])
{
    bool is_named[FAMILY_COUNT] = {false};
    int count = 0;
    Datum word;
    bool is_null;
    for (ArrayIterator next = array_create_iterator(words, 0, NULL);
         array_iterate(next, &word, &is_null);) {
        CHECK_FOR_INTERRUPTS();
        if (is_null)
            ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                    errmsg("each of families must be %s, but one is NULL",
                           list_choices(family_words())));
        FamilyId family =
            check_choice("each of families", TextDatumGetCString(word), family_words());
        if (!is_named[family])
            families[count++] = family;
        is_named[family] = true;
    }
    return count;
}

SQL_FUNCTION(compare_fits)
{
    LifeSample sample = sample_from_datum(PG_GETARG_DATUM(0));
    FamilyId families[FAMILY_COUNT] = {FAMILY_WEIBULL, FAMILY_EXPONENTIAL, FAMILY_GOMPERTZ,
                                       FAMILY_LOGNORMAL};
    int count = PG_NARGS() > 1 ? read_families(PG_GETARG_ARRAYTYPE_P(1), families) : 4;
    LifeFit fits[FAMILY_COUNT];
    compare_fits(&sample, families, count, fits);
    Row row;
    set_begin(&row, fcinfo);
    for (int i = 0; i < count; i++) {
        put_fit(&row, &fits[i]);
        set_add_row(&row);
    }
    return (Datum)0;
}

SQL_FUNCTION(parameter_bounds)
{
    Args args = args_begin(fcinfo);
    LifeSample sample = arg_sample(&args);
    FitOptions options = arg_fit_options(&args, false);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;

    const Family *family = life_families[options.family];
    Estimate estimates[MAX_MODEL_PARAMETERS];
    Status status = estimate_parameters(&sample, options, estimates);
    for (int i = 0; i < family->parameter_count; i++) {
        if (family->parameters[i].kind == PARAMETER_OPTIONAL)
            continue;
        put_text(&row, status_name(status));
        put_text(&row, family->parameters[i].name);
        put_number(&row, estimates[i].value);
        put_number(&row, estimates[i].standard_error);
        put_number(&row, estimates[i].lower);
        put_number(&row, estimates[i].upper);
        set_add_row(&row);
    }
    return (Datum)0;
}

typedef Estimate (*Estimator)(const LifeSample *sample, FitOptions options, double argument);

static Datum bounded_estimate(FunctionCallInfo fcinfo, Estimator estimator, const char *name,
                              Range range)
{
    Args args = args_begin(fcinfo);
    LifeSample sample = arg_sample(&args);
    double argument = arg_number(&args, name, range);
    FitOptions options = arg_fit_options(&args, false);
    if (args.missing)
        PG_RETURN_NULL();

    Estimate estimate = estimator(&sample, options, argument);
    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, estimate.value);
    put_number(&row, estimate.lower);
    put_number(&row, estimate.upper);
    return row_result(&row);
}

SQL_FUNCTION(reliability_bounds)
{
    return bounded_estimate(fcinfo, estimate_reliability, "age", RANGE_AGE_OR_INFINITE);
}

SQL_FUNCTION(quantile_bounds)
{
    return bounded_estimate(fcinfo, estimate_quantile, "probability", RANGE_FRACTION);
}

SQL_FUNCTION(kaplan_meier)
{
    Args args = args_begin(fcinfo);
    LifeSample sample = arg_sample(&args);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;
    if (take_census(&sample).has_intervals)
        reject_sample("kaplan_meier", "inspection intervals");

    SurvivalCurve curve = kaplan_meier(&sample, confidence);
    for (const SurvivalStep *step = curve.steps; step < curve.steps + curve.count; step++) {
        put_number(&row, step->age);
        put_number(&row, step->failures + step->survivors);
        put_number(&row, step->failures);
        put_number(&row, step->reliability);
        put_number(&row, step->lower);
        put_number(&row, step->upper);
        set_add_row(&row);
    }
    return (Datum)0;
}

SQL_FUNCTION_WITHOUT_GSL(plotting_positions)
{
    LifeSample sample = sample_from_datum(PG_GETARG_DATUM(0));
    check_rankable("plotting_positions", &sample);
    Row row;
    set_begin(&row, fcinfo);
    for (Ranks ranks = ranks_begin(&sample); ranks_next(&ranks);) {
        put_number(&row, ranks.age);
        put_number(&row, ranks.probability);
        put_number(&row, log(ranks.age));
        put_number(&row, weibull_score(ranks.probability));
        set_add_row(&row);
    }
    return (Datum)0;
}
