/* What a fit gives. NaN stands for a figure that it does not have. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_LIFE_FIT_H
#define RELIAMAINT_CORE_LIFE_FITTING_LIFE_FIT_H

#include "core/life/fitting/census.h"
#include "core/life/fitting/options.h"
#include "core/support/status.h"

typedef struct Estimate {
    double value;
    double lower;
    double upper;
    double standard_error;
} Estimate;

#define NO_ESTIMATE ((Estimate){NAN, NAN, NAN, NAN})

typedef struct LifeFit {
    Status status;
    FamilyId family;
    FitMethod method;
    Estimate shape;
    Estimate scale;
    Census census;
    double log_likelihood;
    double aic;
    double r_squared;
    LifeModel model; /* when the status is STATUS_OK */
} LifeFit;

#endif
