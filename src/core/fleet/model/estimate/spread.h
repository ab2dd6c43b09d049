/*
 * The standard deviation of a family of effects, such as the makers', estimated along with them.
 * Where the records show no differences it shrinks, and takes the effects with it.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_SPREAD_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_SPREAD_H

#include <math.h>

#include "core/numeric/scalar.h"

typedef struct Spread {
    double deviation;
    /* Its prior peaks at `typical`, and falls as this power on both sides. 0 fixes the deviation.
     */
    double typical;
    double firmness;
    /* Summed over the effects: their squares over the variance, and what chance alone would give.
     */
    double seen;
    double by_chance;
} Spread;

static inline Spread new_spread(double typical, double firmness)
{
    return (Spread){typical, typical, firmness, 0, 0};
}

static inline double precision_of(const Spread *spread)
{
    return 1 / (spread->deviation * spread->deviation);
}

static inline void add_effect(Spread *spread, double estimate, double variance)
{
    spread->seen += estimate * estimate * precision_of(spread);
    spread->by_chance += fmax(1 - variance * precision_of(spread), 0);
}

/* One step towards the most probable deviation (Wood and Fasiolo 2017). It clears the sums. */
static inline void update_spread(Spread *spread)
{
    double square = pow(spread->deviation / spread->typical, 2);
    double ratio = (spread->seen + spread->firmness) /
                   (spread->by_chance + 2 * spread->firmness * square / (1 + square));
    if (spread->firmness > 0 && !isnan(ratio))
        spread->deviation = clamp(spread->deviation * sqrt(clamp(ratio, 0.1, 10)), 1e-3, 5);
    spread->seen = spread->by_chance = 0;
}

#endif
