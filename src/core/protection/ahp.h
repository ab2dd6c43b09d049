/* Weights from pairwise comparisons, by Saaty's analytic hierarchy process. */
#ifndef RELIAMAINT_CORE_PROTECTION_AHP_H
#define RELIAMAINT_CORE_PROTECTION_AHP_H

/* The size of the largest matrix that has a tabulated random index. */
#define AHP_MAX_CRITERIA 15
#define AHP_CONSISTENT_BELOW 0.1

/*
 * Fills in the principal eigenvector, summing to 1, and returns the consistency ratio. The matrix
 * is row-major and exactly reciprocal, with entries from 1e-6 to 1e6.
 */
double ahp_weights(int count, const double *comparisons, double *weights);

#endif
