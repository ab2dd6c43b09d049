/* Puts many items in order of their keys, by a radix sort that can be cancelled. */
#ifndef RELIAMAINT_CORE_NUMERIC_KEY_ORDER_H
#define RELIAMAINT_CORE_NUMERIC_KEY_ORDER_H

#include <stddef.h>
#include <stdint.h>

#include "core/numeric/sort.h"

typedef struct KeyedIndex {
    uint64_t key;
    uint32_t index;
} KeyedIndex;

/* A key that sorts as the number does, with NaN lowest. */
uint64_t number_key(double value);

/* Ascending and stable. break_tie compares two KeyedIndex of equal key, and may be NULL. */
void sort_by_key(KeyedIndex *items, size_t count, Comparator break_tie, void *context);

typedef struct SortKey {
    double first;
    double second;
} SortKey;

/* The indices of the keys from the highest down, with NaN last and ties in order of index. */
uint32_t *order_by_keys(const SortKey *keys, size_t count);

#endif
