#include "core/economics/discount.h"

#include <float.h>
#include <math.h>

/* Beyond discount * time of this size, the weight underflows to 0. */
#define LAST_EXPONENT 745.0
#define FALLBACK_POINTS 8192

typedef struct Stream {
    RealFunction accrued;
    void *context;
    double discount;
    double first_cut;
} Stream;

typedef struct AgedModel {
    const LifeModel *model;
    double age;
} AgedModel;

double discounted_time(double span, double discount)
{
    if (discount == 0)
        return span;
    double exponent = discount * span;
    return exponent < DBL_EPSILON ? span : -expm1(-exponent) / discount;
}

static double weighted_total(double exponent, void *context)
{
    const Stream *stream = context;
    return stream->accrued(exponent / stream->discount, stream->context) * exp(-exponent);
}

/* The same over the square root of time, which smooths a fractional power at the start. */
static double early_weighted_total(double root, void *context)
{
    const Stream *stream = context;
    return 2 * root * weighted_total(stream->first_cut * root * root, context);
}

/*
 * Where steps or noise defeat the adaptive rule, the midpoint rule takes over. A running total
 * never falls, so none of its features can hide between the points.
 */
static double integrate_total(RealFunction f, Stream *stream, double from, double to,
                              double tolerance)
{
    double sum = integrate(f, stream, from, to, tolerance);
    if (!isnan(sum))
        return sum;
    double width = (to - from) / FALLBACK_POINTS;
    sum = 0;
    for (int i = 0; i < FALLBACK_POINTS; i++)
        sum += width * f(from + (i + 0.5) * width, stream);
    return sum;
}

/* Integrated by parts, because the running total is finite and smooth where its rate is not. */
double present_value(RealFunction accrued, void *context, double span, double discount)
{
    if (discount == 0 || discount * span < DBL_EPSILON)
        return accrued(span, context);
    double last = fmin(discount * span, LAST_EXPONENT);
    double whole = accrued(fmin(span, LAST_EXPONENT / discount), context);
    if (whole == INFINITY)
        return INFINITY;

    Stream stream = {accrued, context, discount, fmin(last, 1)};
    double value = whole * exp(-last);
    double from = stream.first_cut;
    value +=
        from * integrate_total(early_weighted_total, &stream, 0, 1, 1e-11 * value / from + DBL_MIN);
    while (from < last && whole * exp(-from) > DBL_EPSILON * value) {
        double to = fmin(4 * from, last);
        value += integrate_total(weighted_total, &stream, from, to, 1e-12 * value + DBL_MIN);
        from = to;
    }
    return value;
}

static double failures_within(double span, void *context)
{
    const AgedModel *aged = context;
    return model_hazard_over(aged->model, aged->age, span);
}

double discounted_failures(const LifeModel *model, double age, double span, double discount)
{
    /* Counted from the onset, whose kink a quadrature could miss. */
    AgedModel aged = {model, fmax(age, model_onset(model))};
    double spared = aged.age - age;
    return span > spared ? cost_of(discount_factor(spared, discount),
                                   present_value(failures_within, &aged, span - spared, discount))
                         : 0;
}

double capital_recovery_factor(double discount_rate, double years)
{
    if (discount_rate == 0)
        return 1 / years;
    double discount = log1p(discount_rate);
    if (fabs(discount * years) < DBL_EPSILON)
        return discount_rate / discount / years;
    return discount_rate / -expm1(-discount * years);
}
