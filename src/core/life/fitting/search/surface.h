/* A form's log-likelihood on one sample, as Newton's method wants it. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_SURFACE_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_SURFACE_H

#include "core/life/fitting/search/form.h"
#include "core/numeric/newton.h"

typedef struct Surface {
    const Form *form;
    Frame frame;
    int count; /* of unknowns */
    Box box;
    const LifeSample *sample;
    /* Heights are in this unit, a failed row's mean weight, so tolerances suit any weights. */
    double unit;
} Surface;

/* The sample has a failure after age 0. */
void surface_use(Surface *surface, const LifeSample *sample);

Expansion surface_at(const Surface *surface, const double *x);

/* Copies an expansion into a point, which it refuses if a derivative has overflowed. */
void set_newton_point(NewtonPoint *point, const Expansion *height);

/* The problem of climbing the surface within a box. It points to both. */
NewtonProblem climbing_problem(const Surface *surface, const Box *box);

/* Where a climb ended. */
typedef struct Foothold {
    Unknowns at;
    double height;
    bool has_settled;
    bool is_on_kink; /* where derivatives by the location say nothing */
} Foothold;

Foothold climb_surface(const Surface *surface, const NewtonProblem *problem, Unknowns start);

/* The same with EDGE_UNKNOWN held at a value, or as near it as the problem allows. */
Foothold climb_holding_edge(const Surface *surface, const NewtonProblem *problem, Unknowns start,
                            double edge);

#endif
