#include "core/life/regression/fit.h"

#include <math.h>
#include <string.h>

#include "core/numeric/array_math.h"
#include "core/support/host.h"

/* Turns the terms' effects on the scaled log of life into effects of the users' own values. */
static void unscale(const Design *design, double *effects)
{
    for (int term = 0; term < design->rows->term_count; term++)
        effects[term] *= design->log_unit;
    for (int i = 0; i < design->number_count; i++) {
        Scaling scaling = design->numbers[i];
        double *effect = &effects[design->rows->factors[scaling.factor].first_term];
        effects[0] -= *effect * (scaling.centre / scaling.unit);
        *effect /= scaling.unit;
    }
}

/* Each error axis, carried over to the coefficients and the log of the spread, adds its square. */
static double *covariance_of(const Design *design, RegressionMaximum *maximum)
{
    const double *x = maximum->point.x;
    int size = maximum->point.count;
    int last = size - 1;
    double *covariance = NEW_ARRAY(double, (size_t)size *size);
    for (int index = 0; index < maximum->axis_count; index++) {
        double *axis = maximum->axes + (size_t)index * size;
        host_poll();
        axis[last] /= -x[last];
        for (int term = 0; term < last; term++)
            axis[term] = -(axis[term] + x[term] * axis[last]) / x[last];
        unscale(design, axis);
        for (int i = 0; i < size; i++)
            array_math()->add_multiple(covariance + (size_t)i * size, axis, axis[i], i + 1);
    }
    for (int i = 0; i < size; i++)
        for (int j = 0; j < i; j++)
            covariance[j * size + i] = covariance[i * size + j];
    return covariance;
}

static RegressionEstimate estimate_of(const Design *design, FamilyId family,
                                      RegressionMaximum *maximum)
{
    const double *x = maximum->point.x;
    int last = design->rows->term_count;
    double *coefficients = NEW_ARRAY(double, last);
    for (int term = 0; term < last; term++)
        coefficients[term] = 0 - x[term] / x[last];
    unscale(design, coefficients);
    coefficients[0] += log(design->oldest);
    double spread = design->log_unit / x[last];
    return (RegressionEstimate){family, family == FAMILY_LOGNORMAL ? spread : 1 / spread, last,
                                coefficients, covariance_of(design, maximum)};
}

/* Numbers or weights of absurd size can take a figure beyond a double's range. */
static Verdict check_range(const Design *design, const RegressionFit *fit)
{
    const RegressionEstimate *estimate = &fit->estimate;
    for (int i = 0; i < design->number_count; i++) {
        int term = design->rows->factors[design->numbers[i].factor].first_term;
        if (!isnormal(covariance_at(estimate, term, term)))
            return (Verdict){OUTCOME_NO_FINITE_ESTIMATE, term};
    }
    bool is_finite = isfinite(2 * fit->log_likelihood);
    for (int term = 0; term < estimate->term_count; term++)
        is_finite &= isfinite(estimate->coefficients[term]);
    for (int term = 0; term <= estimate->term_count; term++)
        is_finite &= isfinite(covariance_at(estimate, term, term));
    return (Verdict){is_finite ? OUTCOME_OK : OUTCOME_NO_FINITE_ESTIMATE, 0};
}

static double *level_failures_of(const Design *design)
{
    const FactorRows *rows = design->rows;
    double *failures = NEW_ARRAY(double, rows->term_count);
    memcpy(failures, design->term_failures, rows->term_count * sizeof *failures);
    failures[0] = NAN;
    for (int i = 0; i < design->number_count; i++)
        failures[rows->factors[design->numbers[i].factor].first_term] = NAN;
    return failures;
}

RegressionFit fit_regression(const FactorRows *rows, FamilyId family)
{
    Design design = new_design(rows);
    RegressionMaximum maximum = find_regression_maximum(&design, family);
    RegressionFit fit = {.verdict = maximum.verdict,
                         .units = design.units,
                         .failures = design.failures,
                         .dead_on_arrival = design.dead_on_arrival,
                         .level_failures = level_failures_of(&design)};
    if (fit.verdict.outcome == OUTCOME_OK) {
        fit.log_likelihood = maximum.log_likelihood;
        fit.parameter_count =
            rows->term_count - design.category_count + (family != FAMILY_EXPONENTIAL);
        fit.estimate = estimate_of(&design, family, &maximum);
        fit.verdict = check_range(&design, &fit);
    }
    free_regression_maximum(&maximum);
    free_design(&design);
    return fit;
}
