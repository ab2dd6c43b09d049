/* A = L L' for a symmetric matrix, stored by rows. Only the lower triangle is read or written. */
#ifndef RELIAMAINT_CORE_NUMERIC_CHOLESKY_H
#define RELIAMAINT_CORE_NUMERIC_CHOLESKY_H

#include <stdbool.h>

/* Replaces A with L. False if A is not positive definite. */
bool cholesky_factorise(double *matrix, int size);

/*
 * The same, but it stops at the first row whose pivot keeps no more than that share of its
 * diagonal: one that the earlier rows explain. Returns that row, or the size if there is none.
 */
int cholesky_independent_rows(double *matrix, int size, double share);

/* Replaces b with the x for which A x = b. */
void cholesky_solve(const double *factor, int size, double *vector);

/* A column of the inverse of L'. The outer products of all of them add up to the inverse of A. */
void cholesky_error_axis(const double *factor, int size, int column, double *axis);

#endif
