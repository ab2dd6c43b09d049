/* One Newton step for the jumps of a cumulative hazard, which keeps each of them at least 0. */
#ifndef RELIAMAINT_CORE_LIFE_CURVES_QUADRATIC_H
#define RELIAMAINT_CORE_LIFE_CURVES_QUADRATIC_H

#include "core/life/curves/spans.h"

/*
 * A step that climbs
 *     slopes . step - 1/2 sum over spans of stiffness * (the sum of its cells' steps)^2
 * to the top of a face of jumps + step >= 0. The tolerance is relative, for each linear solve.
 * Returns its work, in products with the Hessian.
 */
int climb_quadratic(const Spans *spans, const double *stiffness, const double *slopes,
                    const double *jumps, double tolerance, double *step);

#endif
