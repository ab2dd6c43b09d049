/* The mean time between failures that come at a steady rate, with exact two-sided bounds. */
#ifndef RELIAMAINT_CORE_LIFE_REPAIRABLE_MTBF_H
#define RELIAMAINT_CORE_LIFE_REPAIRABLE_MTBF_H

#include "core/life/fitting/fit.h"

/* Records that did not end at a failure might have held one more, which lowers the lower bound. */
Estimate estimate_mtbf(double total_time, double failures, double confidence,
                       bool ended_at_failure);

#endif
