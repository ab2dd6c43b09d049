/* The multiple-choice knapsack: at most one item of each group, for the most value in a budget. */
#ifndef RELIAMAINT_CORE_NUMERIC_KNAPSACK_KNAPSACK_H
#define RELIAMAINT_CORE_NUMERIC_KNAPSACK_KNAPSACK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/numeric/knapsack/item.h"

typedef struct Packing {
    size_t count;
    double cost;
    double value;
    double bound; /* on the value of any packing; equal to value when optimal */
    bool optimal;
} Packing;

/* A group's items must be adjacent. The chosen ones are moved to the front of the array. */
Packing pack(Item *items, size_t count, double budget);

#endif
