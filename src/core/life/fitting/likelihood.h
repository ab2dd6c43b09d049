/*
 * The log-likelihood of a sample. Every family is written with two parameters on a time axis u:
 *
 *   Weibull, Gompertz   the hazard per unit of u is e^(level + slope u), on a log or a linear axis
 *   lognormal           the normal score is level + slope u, on a log axis
 *
 * The slope is positive. At any one slope the log-likelihood is concave in the level.
 */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_LIKELIHOOD_H
#define RELIAMAINT_CORE_LIFE_FITTING_LIKELIHOOD_H

#include "core/life/fitting/census.h"
#include "core/life/fitting/condensed.h"
#include "core/life/fitting/exposure.h"
#include "core/life/model/life_model.h"

typedef struct Point {
    double level;
    double slope;
} Point;

/* A function's value at a Point, with its first and, where they are needed, second derivatives. */
typedef struct Jet {
    double value;
    double level;
    double slope;
    double level_level;
    double level_slope;
    double slope_slope;
} Jet;

/* The logarithms that get confidence bounds. Those of ages are relative to the axis's reference. */
typedef enum QuantityKind {
    LOG_SHAPE,
    LOG_SCALE,
    LOG_CUMULATIVE_HAZARD, /* at an age */
    LOG_QUANTILE           /* of a probability */
} QuantityKind;

typedef struct Quantity {
    QuantityKind kind;
    double argument;
} Quantity;

typedef struct Likelihood Likelihood;

typedef struct FitFamily {
    bool logarithmic;
    bool proportional_hazards; /* whether e^level multiplies the hazard */
    /* Without the constant that likelihood_offset gives. */
    Jet (*log_likelihood)(Likelihood *likelihood, Point at);
    Jet (*quantity)(TimeAxis axis, Quantity quantity, Point at);
    Point (*point)(double shape, double log_scale);
    LifeModel (*model)(double shape, double scale);
} FitFamily;

extern const FitFamily weibull_fitting, exponential_fitting, gompertz_fitting, lognormal_fitting;

struct Likelihood {
    const FitFamily *family;
    const LifeSample *sample;
    Census census;
    TimeAxis axis; /* its reference is the oldest age at risk */
    Exposure exposure;
    Condensed *condensed; /* NULL unless the hazard is not proportional and the sample is large */
};

/* Some unit must have been at risk. */
void likelihood_begin(Likelihood *likelihood, const FitFamily *family, const LifeSample *sample,
                      const Census *census);
void likelihood_end(Likelihood *likelihood);

/* Turns the exact failures' densities on the axis into densities per unit of time. */
double likelihood_offset(Likelihood *likelihood);

static inline Jet log_likelihood_at(Likelihood *likelihood, Point at)
{
    return likelihood->family->log_likelihood(likelihood, at);
}

static inline Jet quantity_at(const Likelihood *likelihood, Quantity quantity, Point at)
{
    return likelihood->family->quantity(likelihood->axis, quantity, at);
}

static inline void jet_add(Jet *sum, double weight, Jet term)
{
    sum->value += weight * term.value;
    sum->level += weight * term.level;
    sum->slope += weight * term.slope;
    sum->level_level += weight * term.level_level;
    sum->level_slope += weight * term.level_slope;
    sum->slope_slope += weight * term.slope_slope;
}

/* The chain rule: f(inner), given f and its two derivatives at inner's value. */
static inline Jet jet_chain(double value, double first, double second, Jet inner)
{
    return (Jet){value,
                 first * inner.level,
                 first * inner.slope,
                 first * inner.level_level + second * inner.level * inner.level,
                 first * inner.level_slope + second * inner.level * inner.slope,
                 first * inner.slope_slope + second * inner.slope * inner.slope};
}

/* The log of the integral of e^(level + slope u) over a span that ends at a position. */
Jet log_linear_level(Point at, double end, double span);

/* ln(1 - e^-D) from ln D: the log of the chance of failing where the hazard adds up to D. */
Jet log_failure_chance(Jet log_hazard_sum);

#endif
