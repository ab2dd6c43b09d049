/* Fits measure age from a reference age and in its terms, so they do not depend on the unit. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_TIME_AXIS_H
#define RELIAMAINT_CORE_LIFE_FITTING_TIME_AXIS_H

#include <math.h>
#include <stdbool.h>

typedef struct TimeAxis {
    double reference;
    bool logarithmic;
} TimeAxis;

/* Keeps its relative accuracy however close the ages are. On a log axis age 0 is infinitely far. */
static inline double axis_distance(TimeAxis axis, double from, double to)
{
    if (!axis.logarithmic)
        return (to - from) / axis.reference;
    double ratio = to / from;
    if (ratio > 0.5 && ratio < 2)
        return log1p((to - from) / from);
    return isnormal(ratio) ? log(ratio) : log(to) - log(from);
}

static inline double axis_position(TimeAxis axis, double age)
{
    return axis_distance(axis, axis.reference, age);
}

/* reference e^exponent, even where the power alone would overflow. */
static inline double axis_age(TimeAxis axis, double exponent)
{
    return fabs(exponent) < 700 ? axis.reference * exp(exponent)
                                : exp(log(axis.reference) + exponent);
}

#endif
