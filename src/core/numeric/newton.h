/* Newton's method for a maximum inside a box, in any number of unknowns. GSL has no such solver. */
#ifndef RELIAMAINT_CORE_NUMERIC_NEWTON_H
#define RELIAMAINT_CORE_NUMERIC_NEWTON_H

#include <stdbool.h>
#include <stddef.h>

typedef struct NewtonPoint {
    int count;
    double value;
    double *x;
    double *gradient;
    double *hessian; /* count by count, by rows; only the lower triangle is read */
} NewtonPoint;

typedef struct NewtonProblem {
    const double *lower; /* NULL for no bounds on that side; equal ends fix an unknown */
    const double *upper;
    double tolerance;    /* on the gain that a further step promises */
    double longest_step; /* in any one unknown; 0 for no limit */
    /* Fills in the rest from x. The derivatives come zeroed. A value that is not finite refuses x.
     */
    void (*evaluate)(NewtonPoint *point, void *context);
    void *context;
} NewtonProblem;

/* All zeros. */
NewtonPoint new_newton_point(int count);
void copy_newton_point(NewtonPoint *to, const NewtonPoint *from);
void free_newton_point(NewtonPoint *point);

/* The second derivative by two unknowns, in either order. */
static inline double *curvature_at(const NewtonPoint *point, int i, int j)
{
    return &point->hessian[i >= j ? (size_t)i * point->count + j : (size_t)j * point->count + i];
}

void newton_evaluate(const NewtonProblem *problem, NewtonPoint *point);

/* Climbs from point->x, and leaves the best point found. False if it did not settle. */
bool newton_climb(const NewtonProblem *problem, NewtonPoint *point);

/*
 * After a climb: a few full steps, whose gain is too small to tell from rounding, until no unknown
 * would move by more than precision (1 + |x|). Leaves the step that would come next.
 */
void newton_polish(const NewtonProblem *problem, NewtonPoint *point, double precision,
                   double *step);

/*
 * The uncertainty at the maximum of a log-likelihood, as independent steps of one standard error:
 * the covariance is the sum of their outer products. Each step is a row of `axes`, which has room
 * for count by count. Returns their number, or -1 if the maximum is not strict.
 */
int newton_error_axes(const NewtonProblem *problem, const NewtonPoint *point, double *axes);

#endif
