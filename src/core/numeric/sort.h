/* Sorting that can be cancelled, which the C library's qsort cannot. */
#ifndef RELIAMAINT_CORE_NUMERIC_SORT_H
#define RELIAMAINT_CORE_NUMERIC_SORT_H

#include <stddef.h>

typedef int (*Comparator)(const void *left, const void *right, void *context);

/* A stable merge sort. It borrows half the array's size again. */
void sort_stable(void *items, size_t count, size_t size, Comparator compare, void *context);

static inline int compare_doubles(double left, double right)
{
    return (left > right) - (left < right);
}

#endif
