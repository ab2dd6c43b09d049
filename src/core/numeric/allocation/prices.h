/*
 * The prices at which the groups' own choices just fill the limits. Each group's choice is softened
 * to a weighted mix, so that Newton's method applies, and the softness is then taken away.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_ALLOCATION_PRICES_H
#define RELIAMAINT_CORE_NUMERIC_ALLOCATION_PRICES_H

#include "core/numeric/allocation/problem.h"

/* The solver scales the costs so that all groups together can save this much, and the limits to 1.
 */
#define TOTAL_SAVING 1e6
#define LEAST_SOFTNESS 3e-4

/* The groups that are still open. Each one's best alternative costs 0. */
typedef struct Market {
    const Allocation *problem;
    const uint32_t *groups;
    size_t count;
    const Room *room;
    double *weights; /* room for the largest group's alternatives */
    double work;     /* alternatives weighed so far */
} Market;

/* Starts from these prices, at this softness as a share of each group's greatest saving. */
void settle_prices(Market *market, double softness, double *prices);

/* Sets the market's weights, which add up to 1, and returns the softened least priced cost. */
double weigh_group(Market *market, uint32_t group, const double *prices, double softness);

double least_priced_cost(const Allocation *problem, uint32_t group, const double *prices);

#endif
