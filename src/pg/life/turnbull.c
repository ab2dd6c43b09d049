/* The reliability curve of any sample, inspections included. */
#include "pg/life/life_sample_type.h"
#include "pg/support/once.h"
#include "pg/support/results.h"

#include "core/life/curves/turnbull.h"

static void warn_of_early_end(double age)
{
    static TimestampTz last;
    if (first_in_statement(&last))
        ereport(
            WARNING,
            errmsg("the curve falls to 0 by age %s, though older units were seen working",
                   number_text(age)),
            errdetail("Every unit that was watched at that age failed; the others entered later."),
            errhint("Set from_age to %s or more, for the curve of units that reach that age.",
                    number_text(age)));
}

static void warn_of_rounding(void)
{
    static TimestampTz last;
    if (first_in_statement(&last))
        ereport(WARNING, errmsg("the curve has not fully converged"),
                errhint("Check for weights that lie many orders of magnitude apart."));
}

SQL_FUNCTION_WITHOUT_GSL(turnbull)
{
    Args args = args_begin(fcinfo);
    LifeSample sample = arg_sample(&args);
    double from_age = arg_number_or(&args, "from_age", RANGE_AGE, -INFINITY);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;

    StepCurve curve = turnbull(&sample);
    if (!curve.converged)
        warn_of_rounding();
    double level = 0;
    for (size_t i = 0; i < curve.count && level < INFINITY; i++) {
        CurveStep step = curve.steps[i];
        if (step.upper <= from_age)
            continue;
        put_number(&row, Max(step.lower, from_age));
        put_number(&row, step.upper);
        put_number(&row, exp(-level) * -expm1(-step.jump));
        level += step.jump;
        put_number(&row, exp(-level));
        set_add_row(&row);
        if (level == INFINITY && i + 1 < curve.count)
            warn_of_early_end(step.upper);
    }
    return (Datum)0;
}
