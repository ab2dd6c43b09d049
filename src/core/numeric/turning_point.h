/* Where a cost that falls and then rises turns, when the unit of time could be anything. */
#ifndef RELIAMAINT_CORE_NUMERIC_TURNING_POINT_H
#define RELIAMAINT_CORE_NUMERIC_TURNING_POINT_H

#include "core/numeric/scalar.h"

/*
 * The time in (earliest, latest] where slope, or any such function, goes from negative to positive,
 * which it does at most once there, to a relative 1e-12. Infinity if it is still negative at
 * latest, and 0 if it never is. Any guess will do, but a near one is faster.
 */
double find_turning_point(RealFunction slope, void *context, double guess, double earliest,
                          double latest);

#endif
