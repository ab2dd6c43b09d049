/* GSL's one-dimensional solvers, with their workspaces on the stack so that a jump leaks nothing.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_SCALAR_H
#define RELIAMAINT_CORE_NUMERIC_SCALAR_H

typedef double (*RealFunction)(double x, void *context);

/*
 * A root between two points where f has opposite signs, to full precision or within tolerance.
 * f may be infinite. NaN when the signs agree or f is NaN.
 */
double find_root(RealFunction f, void *context, double lower, double upper, double tolerance);

/*
 * A local minimum between lower and upper, to a relative 1e-7 or within tolerance, and never worse
 * than guess. Returns guess unless f is lower there than at both ends.
 */
double find_minimum(RealFunction f, void *context, double lower, double guess, double upper,
                    double tolerance);

/*
 * Adaptive Gauss-Kronrod over a finite range, to a relative 1e-11 or within tolerance. Where
 * rounding in f prevents that, a relative 1e-6 will do. Otherwise NaN.
 */
double integrate(RealFunction f, void *context, double lower, double upper, double tolerance);

/* (e^x - 1) / x, which is 1 at 0. */
double expm1_ratio(double x);

/* The greatest common divisor of two whole numbers. */
double common_divisor(double a, double b);

static inline double clamp(double x, double lower, double upper)
{
    return x < lower ? lower : x > upper ? upper : x;
}

#endif
