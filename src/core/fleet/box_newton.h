/* Newton's method for the maximum of a log-likelihood inside a box, which GSL lacks. */
#ifndef RELIAMAINT_CORE_FLEET_BOX_NEWTON_H
#define RELIAMAINT_CORE_FLEET_BOX_NEWTON_H

#include <stdbool.h>

#define MAX_UNKNOWNS 11

typedef struct BoxPoint {
    double x[MAX_UNKNOWNS];
    double value;
    double gradient[MAX_UNKNOWNS];
    double hessian[MAX_UNKNOWNS][MAX_UNKNOWNS];
} BoxPoint;

typedef struct BoxProblem {
    int count;
    double lower[MAX_UNKNOWNS]; /* equal ends fix an unknown */
    double upper[MAX_UNKNOWNS];
    double tolerance;                                 /* on the gain that a further step promises */
    void (*evaluate)(BoxPoint *point, void *context); /* fills in the rest from x */
    void *context;
} BoxProblem;

/* Climbs from point->x, and leaves the best point found. False if it did not settle. */
bool climb(const BoxProblem *problem, BoxPoint *point);

/*
 * The uncertainty at a maximum, as independent steps of one standard error: the covariance is the
 * sum of their outer products. Returns their number, or -1 if the maximum is not strict.
 */
int error_axes(const BoxProblem *problem, const BoxPoint *point, double axes[][MAX_UNKNOWNS]);

#endif
