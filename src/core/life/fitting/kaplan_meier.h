/* The product-limit estimate of reliability, which assumes no family. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_KAPLAN_MEIER_H
#define RELIAMAINT_CORE_LIFE_FITTING_KAPLAN_MEIER_H

#include "core/life/sample/sample.h"

typedef struct SurvivalStep {
    double age;
    double failures;
    double survivors; /* the others at risk at that age */
    double reliability;
    double lower;
    double upper;
} SurvivalStep;

typedef struct SurvivalCurve {
    size_t count;
    SurvivalStep *steps; /* one for each age with a failure */
} SurvivalCurve;

/* The sample is in canonical order and has no intervals. */
SurvivalCurve kaplan_meier(const LifeSample *sample, double confidence);

#endif
