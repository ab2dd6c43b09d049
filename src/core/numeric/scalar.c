#include "core/numeric/scalar.h"

#include <assert.h>
#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_min.h>
#include <gsl/gsl_roots.h>
#include <math.h>
#include <stdbool.h>

#include "core/support/host.h"

enum {
    SOLVER_STATE_DOUBLES = 32,
    MAX_ITERATIONS = 300,
    MAX_SUBINTERVALS = 500
};

typedef struct Callback {
    RealFunction f;
    void *context;
} Callback;

/* GSL's solvers stop at an infinite value, where only the sign and order matter. */
static double call_finite(double x, void *context)
{
    const Callback *callback = context;
    return clamp(callback->f(x, callback->context), -1e300, 1e300);
}

double find_root(RealFunction f, void *context, double lower, double upper, double tolerance)
{
    double state[SOLVER_STATE_DOUBLES];
    Callback callback = {f, context};
    gsl_function function = {call_finite, &callback};
    gsl_root_fsolver solver = {.type = gsl_root_fsolver_brent, .state = state};
    assert(solver.type->size <= sizeof state);

    if (gsl_root_fsolver_set(&solver, &function, lower, upper) != GSL_SUCCESS)
        return NAN;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
        host_poll();
        if (gsl_root_fsolver_iterate(&solver) != GSL_SUCCESS)
            return NAN;
        if (solver.x_upper - solver.x_lower <= tolerance + 4 * DBL_EPSILON * fabs(solver.root))
            break;
    }
    return solver.root;
}

double find_minimum(RealFunction f, void *context, double lower, double guess, double upper,
                    double tolerance)
{
    double state[SOLVER_STATE_DOUBLES];
    Callback callback = {f, context};
    gsl_function function = {call_finite, &callback};
    gsl_min_fminimizer solver = {.type = gsl_min_fminimizer_brent, .state = state};
    assert(solver.type->size <= sizeof state);

    if (gsl_min_fminimizer_set(&solver, &function, guess, lower, upper) != GSL_SUCCESS)
        return guess;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
        host_poll();
        if (gsl_min_fminimizer_iterate(&solver) != GSL_SUCCESS ||
            solver.x_upper - solver.x_lower <= tolerance + 1e-7 * fabs(solver.x_minimum))
            break;
    }
    return solver.x_minimum;
}

double integrate(RealFunction f, void *context, double lower, double upper, double tolerance)
{
    double lists[4][MAX_SUBINTERVALS];
    size_t indexes[2][MAX_SUBINTERVALS];
    gsl_integration_workspace workspace = {.limit = MAX_SUBINTERVALS,
                                           .alist = lists[0],
                                           .blist = lists[1],
                                           .rlist = lists[2],
                                           .elist = lists[3],
                                           .order = indexes[0],
                                           .level = indexes[1]};
    gsl_function function = {f, context};
    double result = NAN;
    double error = 0;

    host_poll();
    int status = gsl_integration_qag(&function, lower, upper, tolerance, 1e-11, MAX_SUBINTERVALS,
                                     GSL_INTEG_GAUSS21, &workspace, &result, &error);
    /* Running out of subintervals is no sign of rounding: the tolerance was simply missed. */
    bool stopped_by_rounding = status == GSL_EROUND || status == GSL_ESING;
    return status == GSL_SUCCESS || (stopped_by_rounding && error <= 1e-6 * fabs(result)) ? result
                                                                                          : NAN;
}

double expm1_ratio(double x)
{
    if (x == 0)
        return 1;
    return x == INFINITY ? INFINITY : expm1(x) / x;
}

double common_divisor(double a, double b)
{
    while (b > 0) {
        double rest = fmod(a, b);
        a = b;
        b = rest;
    }
    return a;
}
