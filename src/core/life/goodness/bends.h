/* Smooth ways to bend a model's hazard: patterns over the bands, which are added to its logarithm.
 */
#ifndef RELIAMAINT_CORE_LIFE_GOODNESS_BENDS_H
#define RELIAMAINT_CORE_LIFE_GOODNESS_BENDS_H

#include "core/life/goodness/bands.h"

#define MAX_TESTED_BENDS 7
#define MAX_BENDS (MAX_MODEL_PARAMETERS + MAX_TESTED_BENDS)

/* The patterns are orthogonal, and each has a mean square of 1. */
typedef struct Bends {
    int count;
    int fitted; /* so many of the first are those of fitted parameters */
    double patterns[MAX_BENDS][BAND_COUNT];
    double factor[MAX_BENDS][MAX_BENDS]; /* Cholesky's, of what the sample can tell about them */
} Bends;

/* Adds the bend that moving a parameter makes, unless the sample cannot tell it from the others. */
void add_parameter_bend(Bends *bends, const Bands *bands, const LifeModel *model, int parameter);

/* Adds up to that many polynomials, the simplest that are new and that the sample can detect. */
void add_tested_bends(Bends *bends, const Bands *bands, int wanted);

#endif
