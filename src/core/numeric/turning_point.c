#include "core/numeric/turning_point.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

typedef struct Probe {
    double log_time;
    double slope;
} Probe;

typedef struct Bracket {
    RealFunction slope;
    void *context;
    double earliest;
    double latest;
    Probe near; /* on the guess's side of the turn */
    Probe far;
} Bracket;

static double time_at(const Bracket *bracket, double log_time)
{
    return clamp(exp(log_time), bracket->earliest, bracket->latest);
}

static double slope_at(double log_time, void *context)
{
    const Bracket *bracket = context;
    /* The root finder starts by asking for both ends again. */
    if (log_time == bracket->near.log_time)
        return bracket->near.slope;
    if (log_time == bracket->far.log_time)
        return bracket->far.slope;
    return bracket->slope(time_at(bracket, log_time), bracket->context);
}

double find_turning_point(RealFunction slope, void *context, double guess, double earliest,
                          double latest)
{
    Bracket bracket = {slope,      context,   fmax(earliest, DBL_TRUE_MIN), fmin(latest, DBL_MAX),
                       {NAN, NAN}, {NAN, NAN}};
    double start = log(fmin(fmax(guess, bracket.earliest), bracket.latest));
    bracket.far = (Probe){start, slope_at(start, &bracket)};
    bool falling = bracket.far.slope < 0;
    double edge = log(falling ? bracket.latest : bracket.earliest);
    double step = falling ? 0.25 : -0.25;

    while ((bracket.far.slope < 0) == falling) {
        if (bracket.far.log_time == edge)
            return falling ? INFINITY : 0;
        bracket.near = bracket.far;
        double next = bracket.near.log_time + step;
        next = falling ? fmin(next, edge) : fmax(next, edge);
        bracket.far = (Probe){next, slope_at(next, &bracket)};
        step *= 2;
    }
    double lower = fmin(bracket.near.log_time, bracket.far.log_time);
    double upper = fmax(bracket.near.log_time, bracket.far.log_time);
    return time_at(&bracket, find_root(slope_at, &bracket, lower, upper, 1e-12));
}
