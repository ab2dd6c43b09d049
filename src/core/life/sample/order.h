/* The canonical order of observations. */
#ifndef RELIAMAINT_CORE_LIFE_SAMPLE_ORDER_H
#define RELIAMAINT_CORE_LIFE_SAMPLE_ORDER_H

#include "core/life/sample/sample.h"
#include "core/numeric/sort.h"

/* 0 for a tie: observations that differ at most in weight. */
static inline int compare_observations(Observation left, Observation right)
{
    if (left.age != right.age)
        return compare_doubles(left.age, right.age);
    int order = compare_doubles(failed_by(left), failed_by(right));
    return order != 0 ? order : compare_doubles(left.entry, right.entry);
}

void sort_rows(double *rows, size_t count, int width);

#endif
