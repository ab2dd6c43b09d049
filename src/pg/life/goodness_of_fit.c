/* Whether a model fits a sample, and in words what to do if it does not. */
#include "pg/life/life_model_type.h"
#include "pg/life/life_sample_type.h"
#include "pg/support/short_number.h"

#include "core/life/goodness/goodness.h"

/* With fewer, the test misses most misfits that matter. */
#define TELLING_FAILURES 50

static const char *const verdict_words[] = {[FINDING_TOO_FEW_FAILURES] = "too_little_data",
                                            [FINDING_TOO_FEW_AGES] = "too_little_data",
                                            [FINDING_CONSISTENT] = "consistent",
                                            [FINDING_SLIGHT_MISFIT] = "slight_misfit",
                                            [FINDING_MISFIT] = "misfit",
                                            [FINDING_IMPOSSIBLE] = "misfit"};

/* The families whose hazard can bend the way that the sample's does. */
static char *families_to_try(const Goodness *test, FamilyId own)
{
    static const char *const for_late_lull[] = {"limited_weibull", "weibull_mixture", NULL};
    static const char *const for_hump[] = {"lognormal", "weibull3", "limited_weibull",
                                           "weibull_mixture", NULL};
    static const char *const for_trough[] = {"gompertz", "competing_weibull", "weibull_mixture",
                                             NULL};
    bool is_trough = (test->observed > test->expected) == (test->gap_is_first || test->gap_is_last);
    const char *const *name = is_trough ? for_trough : test->gap_is_last ? for_late_lull : for_hump;
    const char *chosen[lengthof(for_hump)] = {NULL};
    for (int count = 0; *name; name++)
        if (strcmp(*name, life_families[own]->name) != 0)
            chosen[count++] = *name;
    return list_choices(chosen);
}

static const char *advice(const Goodness *test, FamilyId family)
{
    if (test->finding == FINDING_SLIGHT_MISFIT)
        return "That is more than chance, but within 10%.";
    if (test->fitted_parameters == 0)
        return "The model is not this sample's own best fit: compare it with fit_life.";
    if (test->fitted_parameters == 1)
        return "Let the shape be fitted too, as in the family 'weibull'.";
    return psprintf("Try the family %s, or fit unlike groups apart.",
                    families_to_try(test, family));
}

static const char *reason(const Goodness *test, FamilyId family)
{
    switch (test->finding) {
    case FINDING_TOO_FEW_FAILURES:
        return "There are too few failures to judge the model by.";
    case FINDING_TOO_FEW_AGES:
        return "The records say too little about when units failed to judge the model by.";
    case FINDING_CONSISTENT:
        return psprintf("The %s failures show no more misfit than chance would%s.",
                        short_number(test->failures),
                        test->failures < TELLING_FAILURES ? ", but so few could hide one" : "");
    case FINDING_IMPOSSIBLE:
        return psprintf("The model gives no chance to what was seen at age %s. Check that both use "
                        "one unit of age.",
                        short_number(test->from_age));
    default:
        return psprintf(
            "Between ages %s and %s the model expects %s failures, and the sample has %s. %s",
            short_number(test->from_age), short_number(test->to_age), short_number(test->expected),
            short_number(test->observed), advice(test, family));
    }
}

SQL_FUNCTION(goodness_of_fit)
{
    Args args = args_begin(fcinfo);
    LifeSample sample = arg_sample(&args);
    LifeModel model = arg_model(&args);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    if (args.missing)
        PG_RETURN_NULL();

    Goodness test = goodness_of_fit(&sample, &model, confidence);
    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, test.statistic);
    put_number(&row, test.p_value);
    put_text(&row, verdict_words[test.finding]);
    put_text(&row, reason(&test, model.family));
    put_int(&row, test.degrees);
    put_int(&row, test.fitted_parameters);
    put_number(&row, test.from_age);
    put_number(&row, test.to_age);
    put_number(&row, test.observed);
    put_number(&row, test.expected);
    return row_result(&row);
}
