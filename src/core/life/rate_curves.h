/* Hazard curves fitted by least squares to failure rates observed by age. */
#ifndef RELIAMAINT_CORE_LIFE_RATE_CURVES_H
#define RELIAMAINT_CORE_LIFE_RATE_CURVES_H

#include <stddef.h>

#include "core/life/model/life_model.h"
#include "core/support/status.h"

typedef struct RatePoint {
    double age;
    double rate;
    double weight; /* greater than 0 */
} RatePoint;

typedef struct RateFit {
    Status status;
    LifeModel model; /* its parameters are NaN unless the status is ok, like the sse */
    double sse;
} RateFit;

/* Both overwrite the points. */
RateFit fit_bathtub(RatePoint *points, size_t count);
/* Fits, and measures the sse in, ln rate. */
RateFit fit_gompertz_rates(RatePoint *points, size_t count);

#endif
