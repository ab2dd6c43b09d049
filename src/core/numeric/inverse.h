/* The inverse of a symmetric matrix that should be positive definite. */
#ifndef RELIAMAINT_CORE_NUMERIC_INVERSE_H
#define RELIAMAINT_CORE_NUMERIC_INVERSE_H

#include <stdbool.h>

/*
 * Reads the lower triangle, by rows, and leaves the whole inverse. A matrix that is not positive
 * definite has its diagonal raised until it is. False, leaving zeros, if even that fails.
 */
bool invert_symmetric(double *matrix, int size);

#endif
