/* The Weibull likelihood of event histories under imperfect maintenance, at the best scale. */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_LIKELIHOOD_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_LIKELIHOOD_H

#include "core/life/age_reduction/history.h"
#include "core/numeric/newton.h"

/* A history that has a failure, and room to work on it. */
typedef struct HistoryLikelihood {
    const History *history;
    struct StepTrace *traces;
} HistoryLikelihood;

HistoryLikelihood new_history_likelihood(const History *history);
void free_history_likelihood(HistoryLikelihood *likelihood);

/*
 * Sets the point's value, and its derivatives by the shape and then by each kind's age reduction.
 * kept[kind] is 1 - that reduction. Returns the best scale. Both are in the history's unit.
 */
double history_likelihood(HistoryLikelihood *likelihood, double shape, const double *kept,
                          NewtonPoint *point);

#endif
