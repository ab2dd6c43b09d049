/*
 * Prices on the limits separate the groups, and give a lower bound. The choices are then rounded
 * from the largest group to the smallest and improved by exchanges. A small problem is searched
 * whole.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_ALLOCATION_ALLOCATION_H
#define RELIAMAINT_CORE_NUMERIC_ALLOCATION_ALLOCATION_H

#include "core/numeric/allocation/problem.h"

typedef struct Allocated {
    uint32_t *chosen; /* an alternative for each group */
    double cost;
    double bound; /* no choice within the limits costs less; equal to cost when that is proven */
} Allocated;

/* Costs must be finite, and the limits finite and at least 0. */
Allocated allocate(const Allocation *problem);

typedef struct LimitPrices {
    double prices[MAX_LIMITS];
    double bound; /* the one that they give */
} LimitPrices;

/* The first stage alone, for a caller that may find more alternatives at these prices. */
LimitPrices price_limits(const Allocation *problem);

#endif
