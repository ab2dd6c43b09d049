/* The stages of the solver, on a problem that is scaled as prices.h says. */
#ifndef RELIAMAINT_CORE_NUMERIC_ALLOCATION_STAGES_H
#define RELIAMAINT_CORE_NUMERIC_ALLOCATION_STAGES_H

#include "core/numeric/allocation/prices.h"

/* A gap this small, as a share of what can be saved, is not worth much more work. */
#define CLOSE_ENOUGH 1e-4

typedef struct Choices {
    uint32_t *chosen;
    Room room;
    double cost;
} Choices;

typedef struct Priced {
    const Allocation *problem;
    uint32_t *by_size; /* the groups, the largest use first */
    double *sizes;
    Room whole;
    double prices[MAX_LIMITS];
    double *least_costs; /* each group's, at those prices */
    double bound;
    uint32_t most_alternatives;
} Priced;

/* What choosing it adds to the bound. */
static inline double regret_of(const Priced *priced, uint32_t group, uint32_t alternative)
{
    return priced_cost(priced->problem, alternative, priced->prices) - priced->least_costs[group];
}

/*
 * Settles the groups from the largest to the smallest, with new prices after each close call. It
 * takes the second choice at the close call of that number, if there is one. Returns the work done.
 */
double round_choices(const Priced *priced, int contrary_call, Choices *choices);

/* Changes one or two groups at a time, for as long as that helps. */
void exchange_choices(const Priced *priced, Choices *choices);

/* Tries everything that could be better, if that is not too much. True if it finished. */
bool search_choices(const Priced *priced, Choices *choices);

#endif
