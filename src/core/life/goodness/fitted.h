/* Tells which of a model's parameters were fitted to a sample, and what moving each one does. */
#ifndef RELIAMAINT_CORE_LIFE_GOODNESS_FITTED_H
#define RELIAMAINT_CORE_LIFE_GOODNESS_FITTED_H

#include "core/life/model/life_model.h"
#include "core/life/sample/sample.h"

/*
 * Whether the likelihood is level in the parameter. One from elsewhere may be so by chance. That is
 * harmless: the test then goes on to ask about the rest, which is independent of it.
 */
bool was_fitted(const LifeSample *sample, const LifeModel *model, int parameter);

/* The slope of ln h in the parameter's logarithm; 0 where it has none. */
double hazard_response(const LifeModel *model, int parameter, double age);

#endif
