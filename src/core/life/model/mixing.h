/* A population of two kinds of unit, described by the log odds that a unit is of the first kind. */
#ifndef RELIAMAINT_CORE_LIFE_MODEL_MIXING_H
#define RELIAMAINT_CORE_LIFE_MODEL_MIXING_H

#include <math.h>

static inline double log_odds(double chance)
{
    return log(chance) - log1p(-chance);
}

static inline double log_chance_of(double odds)
{
    return fmin(odds, 0) - log1p(exp(-fabs(odds)));
}

static inline double chance_of(double odds)
{
    return odds > 0 ? 1 / (1 + exp(-odds)) : exp(odds) / (1 + exp(odds));
}

/* ln(e^a + e^b). */
static inline double log_sum(double a, double b)
{
    return isinf(fmax(a, b)) ? fmax(a, b) : fmax(a, b) + log1p(exp(-fabs(a - b)));
}

/* A figure of the first kind times its chance. A kind that has died out adds nothing. */
static inline double weighted(double odds, double figure)
{
    double chance = chance_of(odds);
    if (isnormal(chance))
        return chance * figure;
    return odds < -1500 ? 0 : exp(odds + log(figure));
}

/* What the population's hazard adds up to while those of the two kinds add up to these levels. */
static inline double mixed_level(double odds, double first, double second)
{
    double failed = weighted(odds, -expm1(-first)) + weighted(-odds, -expm1(-second));
    if (failed < 0.5)
        return -log1p(-failed);
    return -log_sum(log_chance_of(odds) - first, log_chance_of(-odds) - second);
}

#endif
