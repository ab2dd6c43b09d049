/* How a life model is to be fitted. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_OPTIONS_H
#define RELIAMAINT_CORE_LIFE_FITTING_OPTIONS_H

#include <math.h>

#include "core/life/model/life_model.h"

typedef enum FitMethod {
    METHOD_MLE,
    METHOD_RRY,
    METHOD_RRX
} FitMethod;

typedef enum BoundsMethod {
    BOUNDS_FISHER,
    BOUNDS_LIKELIHOOD
} BoundsMethod;

typedef struct FitOptions {
    FamilyId family;
    FitMethod method;
    BoundsMethod bounds;
    double confidence;
    double fixed_shape; /* NaN to estimate it */
} FitOptions;

#define DEFAULT_FIT_OPTIONS ((FitOptions){FAMILY_WEIBULL, METHOD_MLE, BOUNDS_FISHER, 0.95, NAN})

#endif
