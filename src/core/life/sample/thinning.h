/* A small sample that stands in for a large one while a fit looks for its start. */
#ifndef RELIAMAINT_CORE_LIFE_SAMPLE_THINNING_H
#define RELIAMAINT_CORE_LIFE_SAMPLE_THINNING_H

#include "core/life/sample/sample.h"

/*
 * About that many failures and half as many survivors, in canonical order, each with the weight of
 * the neighbours that it stands for. The first failures are kept more densely. Units that say
 * nothing beyond age 0 are left out.
 */
LifeSample thinned_sample(const LifeSample *sample, size_t failures);

#endif
