/*
 * The log-likelihood along a line of models whose hazard rises with one coordinate, and where it
 * has one peak. On a line of fixed slope the coordinate is the level. A fixed Gompertz shape ties
 * the level to the slope, and there the coordinate is the log of the slope.
 */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_LINE_H
#define RELIAMAINT_CORE_LIFE_FITTING_LINE_H

#include "core/life/fitting/likelihood.h"

typedef struct Line {
    Likelihood *likelihood;
    double slope; /* NaN when gompertz_shape is fixed instead */
    double gompertz_shape;
} Line;

typedef struct Summit {
    double coordinate; /* not finite if the search failed */
    Point at;
    double value;
    double curvature; /* by the coordinate */
    Jet jet;          /* at a point within the search's tolerance */
} Summit;

static inline Line line_of_slope(Likelihood *likelihood, double slope)
{
    return (Line){likelihood, slope, NAN};
}

Line line_of_shape(Likelihood *likelihood, double shape);
/* The derivative of the point by its coordinate on the line. */
Point line_direction(const Line *line, Point at);

/* The guess at the coordinate may be NaN. */
Summit line_summit(const Line *line, double guess);

/* Where the log-likelihood falls to `cut`, above (side 1) or below (side -1) the summit. */
Point line_edge(const Line *line, const Summit *summit, double cut, double side);

/* The same for a sample with no failures, whose log-likelihood only falls, from 0. */
Point line_edge_without_failures(const Line *line, double cut);

/* The summit at one slope, with the derivatives of the profile log-likelihood that it lies on. */
typedef struct Ridge {
    Summit summit;
    double rise;
    double bend;
    double drift; /* of the level, by the slope */
} Ridge;

/* A ridge at a nearby slope, or NULL, gives the search its start. */
Ridge ridge_at(Likelihood *likelihood, double slope, const Ridge *nearby);

#endif
