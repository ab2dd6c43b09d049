/* The expected failures of a position whose unit is replaced by a new one at each failure. */
#ifndef RELIAMAINT_CORE_ECONOMICS_RENEWAL_EQUATION_H
#define RELIAMAINT_CORE_ECONOMICS_RENEWAL_EQUATION_H

#include "core/numeric/scalar.h"

/* Counts stop here, so that sums of them stay finite. */
#define MOST_RENEWALS 1e200

/* The cumulative hazards of the time to the first failure, and of the time between later ones. */
typedef struct Lives {
    RealFunction first;
    RealFunction later;
    void *context;
} Lives;

/*
 * Sets failures[i], for i = 0..count, to the expected failures by i * step. Unless bulges is NULL,
 * bulges[i], for i < count, is how far the curve lies above its chord in step i, on average.
 */
void solve_renewals(const Lives *lives, double step, int count, double *failures, double *bulges);

#endif
