/*
 * The most likely jump of the cumulative hazard in each cell. The log-likelihood
 *     sum over spans of weight * ln(1 - exp(-its cells' jumps)) - sum over cells of survived * jump
 * is concave, late entry or not, so a point where no jump can improve it is the maximum.
 */
#ifndef RELIAMAINT_CORE_LIFE_CURVES_JUMPS_H
#define RELIAMAINT_CORE_LIFE_CURVES_JUMPS_H

#include "core/life/curves/spans.h"

/*
 * Some weight survived every cell of every span. `jumps` comes zeroed. False if rounding stopped
 * the search short of the maximum.
 */
bool most_likely_jumps(const Spans *failures, double *survived, double *jumps);

#endif
