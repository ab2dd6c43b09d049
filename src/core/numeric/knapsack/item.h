/* One choice in a knapsack. */
#ifndef RELIAMAINT_CORE_NUMERIC_KNAPSACK_ITEM_H
#define RELIAMAINT_CORE_NUMERIC_KNAPSACK_ITEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Item {
    double cost;  /* at least 0 */
    double value; /* positive */
    uint32_t group;
    int32_t tag; /* the caller's */
} Item;

#endif
