/* The most likely hazard among those that the bends can make of a model's. */
#ifndef RELIAMAINT_CORE_LIFE_GOODNESS_BENT_FIT_H
#define RELIAMAINT_CORE_LIFE_GOODNESS_BENT_FIT_H

#include "core/life/goodness/bends.h"

typedef struct BentFit {
    double gain;                /* in log-likelihood, over the model as it is */
    double amounts[MAX_BENDS];  /* of each bend */
    double factors[BAND_COUNT]; /* on the model's hazard */
} BentFit;

/* Improves a fit, which may be all zeros, with every bend so far. */
void fit_bends(const Bands *bands, const Bends *bends, BentFit *fit);

#endif
