/*
 * Whether a model fits a sample: a likelihood-ratio form of Neyman's smooth test. It uses nothing
 * but the likelihood, so it needs to know neither why units left the records nor when they were
 * inspected.
 */
#ifndef RELIAMAINT_CORE_LIFE_GOODNESS_GOODNESS_H
#define RELIAMAINT_CORE_LIFE_GOODNESS_GOODNESS_H

#include "core/life/model/life_model.h"
#include "core/life/sample/sample.h"

typedef enum Finding {
    FINDING_TOO_FEW_FAILURES,
    FINDING_TOO_FEW_AGES,
    FINDING_CONSISTENT,
    FINDING_SLIGHT_MISFIT,
    FINDING_MISFIT,
    FINDING_IMPOSSIBLE /* the model rules out what was seen at from_age */
} Finding;

/* NaN stands for a figure that the test does not have. */
typedef struct Goodness {
    Finding finding;
    double statistic;
    double p_value;
    int degrees;
    int fitted_parameters;
    double failures;
    /* The ages where the model and the sample differ most, and the failures there. */
    double from_age;
    double to_age;
    double observed;
    double expected;
    bool gap_is_first; /* it starts with the youngest ages */
    bool gap_is_last;
} Goodness;

Goodness goodness_of_fit(const LifeSample *sample, const LifeModel *model, double confidence);

#endif
