/* The most likely reliability curve of any sample, which assumes no family. */
#ifndef RELIAMAINT_CORE_LIFE_CURVES_TURNBULL_H
#define RELIAMAINT_CORE_LIFE_CURVES_TURNBULL_H

#include "core/life/sample/sample.h"

/* The curve falls somewhere in (lower, upper], or at one age where the two are equal. */
typedef struct CurveStep {
    double lower;
    double upper;
    double jump; /* of the cumulative hazard; Infinity where no unit is known to have survived */
} CurveStep;

typedef struct StepCurve {
    size_t count;
    /* In order of age. If the oldest unit may still be alive, the last one ends at Infinity. */
    CurveStep *steps;
    bool converged;
} StepCurve;

/* The sample is in canonical order. */
StepCurve turnbull(const LifeSample *sample);

#endif
