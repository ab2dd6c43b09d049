/* What the stages of the knapsack solver share. */
#ifndef RELIAMAINT_CORE_NUMERIC_KNAPSACK_PROBLEM_H
#define RELIAMAINT_CORE_NUMERIC_KNAPSACK_PROBLEM_H

#include "core/numeric/knapsack/item.h"

#define NOTHING (-1)

/* Its items rise in cost and in value. A choice is an index into them, or NOTHING. */
typedef struct Group {
    const Item *items;
    int count;
    int relaxed; /* the whole part of the choice when fractions are allowed */
    int chosen;
} Group;

typedef struct Knapsack {
    Group *groups;
    size_t group_count;
    double budget;
    double price; /* the value per cost of the first upgrade that did not fit; 0 if all did */
} Knapsack;

static inline double choice_cost(const Group *group, int choice)
{
    return choice == NOTHING ? 0 : group->items[choice].cost;
}

static inline double choice_value(const Group *group, int choice)
{
    return choice == NOTHING ? 0 : group->items[choice].value;
}

/* Sets the price, the relaxed choices, and a first packing in `chosen`. */
void pack_greedily(Knapsack *knapsack);

/* Improves `chosen`, and returns how much more any packing could be worth: 0 if it is optimal. */
double improve_packing(Knapsack *knapsack);

#endif
