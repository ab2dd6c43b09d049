#include "core/protection/ahp.h"

#include <math.h>
#include <string.h>

/* The eigenvalues of the allowed matrices differ by a part in 1e12 or more, which this resolves. */
#define SQUARINGS 60

/* Saaty's mean consistency index of random matrices, by size. */
static const double random_index[AHP_MAX_CRITERIA + 1] = {
    [3] = 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59};

/* Squares the matrix, and scales it to sum to 1. */
static void square(int count, double *matrix)
{
    double squared[AHP_MAX_CRITERIA * AHP_MAX_CRITERIA] = {0};
    double total = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < count; k++)
                squared[i * count + j] += matrix[i * count + k] * matrix[k * count + j];
            total += squared[i * count + j];
        }
    for (int i = 0; i < count * count; i++)
        matrix[i] = squared[i] / total;
}

double ahp_weights(int count, const double *comparisons, double *weights)
{
    /* Unlike a general eigensolver, powers of a positive matrix keep small weights accurate. */
    double power[AHP_MAX_CRITERIA * AHP_MAX_CRITERIA];
    memcpy(power, comparisons, sizeof(double) * count * count);
    for (int i = 0; i < SQUARINGS; i++)
        square(count, power);
    for (int i = 0; i < count; i++) {
        weights[i] = 0;
        for (int j = 0; j < count; j++)
            weights[i] += power[i * count + j];
    }
    if (count < 3)
        return 0;

    /* The eigenvalue less the size, as a sum of squares so that it is never below 0. */
    double excess = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++) {
            double error = comparisons[i * count + j] * weights[j] / weights[i];
            excess += pow(error - 1, 2) / error / count;
        }
    return excess / (count - 1) / random_index[count];
}
