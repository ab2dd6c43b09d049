/* Failures and planned replacements of a position that is always filled with a new unit. */
#ifndef RELIAMAINT_CORE_ECONOMICS_RENEWALS_H
#define RELIAMAINT_CORE_ECONOMICS_RENEWALS_H

#include "core/life/model/life_model.h"

/*
 * Sets failures[i], for i = 0..count, to the expected failures by i * step, starting with a new
 * unit. Every unit's hazard is factor times the model's. The values are finite and never fall.
 */
void renewal_curve(const LifeModel *model, double factor, double step, int count, double *failures);
/* The same, with the bulges that solve_renewals describes. */
void renewal_curve_with_bulges(const LifeModel *model, double factor, double step, int count,
                               double *failures, double *bulges);

typedef struct Renewals {
    double failures;
    double planned;
} Renewals;

/*
 * Up to and including the horizon, from a unit of that age. The replacement age may be infinite.
 * A unit that has reached it is replaced at once.
 */
Renewals expected_renewals(const LifeModel *model, double horizon, double age,
                           double replacement_age);

#endif
