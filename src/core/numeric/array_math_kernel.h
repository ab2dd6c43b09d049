/* The functions of an ArrayMath, compiled once for each instruction set. See lanes.h. */
#ifndef RELIAMAINT_CORE_NUMERIC_ARRAY_MATH_KERNEL_H
#define RELIAMAINT_CORE_NUMERIC_ARRAY_MATH_KERNEL_H

#include <float.h>

#include "core/numeric/array_math.h"
#include "core/numeric/lanes.h"

LANE_FUNCTION Lanes any_log_ratio(Lanes x, double reference)
{
    LaneBits is_tiny = (LaneBits)(x < DBL_MIN);
    Lanes raised = lanes_choose(is_tiny, x * 0x1p64, x);
    Lanes ratio =
        lanes_log_ratio(raised, lanes_all(reference)) - lanes_keep(is_tiny, lanes_all(64 * M_LN2));
    return lanes_choose((LaneBits)(x > 0), ratio, lanes_all(-INFINITY));
}

/* Passes a NaN on, and overflows a little early. */
LANE_FUNCTION Lanes any_exp(Lanes x, double factor)
{
    Lanes power = factor * x;
    return lanes_choose((LaneBits)(power < 709), lanes_exp(power), power * INFINITY);
}

/* The last few go through the same lanes, so that a value's place does not change its result. */
#define MAP_LANES(function, out, x, argument, count)                                               \
    do {                                                                                           \
        int done = 0;                                                                              \
        for (; done + LANES <= (count); done += LANES)                                             \
            lanes_store((out) + done, function(lanes_load((x) + done), (argument)));               \
        for (; done < (count); done++)                                                             \
            (out)[done] = function(lanes_all((x)[done]), (argument))[0];                           \
    } while (0)

LANE_TARGET static void array_log_ratio(double *out, const double *x, double reference, int count)
{
    MAP_LANES(any_log_ratio, out, x, reference, count);
}

LANE_TARGET static void array_exp(double *out, const double *x, double factor, int count)
{
    MAP_LANES(any_exp, out, x, factor, count);
}

LANE_TARGET static void array_multiply(double *out, const double *x, const double *y, int count)
{
    int i = 0;
    for (; i + LANES <= count; i += LANES)
        lanes_store(out + i, lanes_load(x + i) * lanes_load(y + i));
    for (; i < count; i++)
        out[i] = x[i] * y[i];
}

LANE_TARGET static void array_add_multiple(double *out, const double *x, double factor, int count)
{
    int i = 0;
    for (; i + LANES <= count; i += LANES)
        lanes_store(out + i, lanes_load(out + i) + factor * lanes_load(x + i));
    for (; i < count; i++)
        out[i] += factor * x[i];
}

LANE_TARGET static double array_dot(const double *x, const double *y, int count)
{
    /* Separate sums, so that each addition need not wait for the last. */
    Lanes sums[4] = {{0}};
    int i = 0;
    for (; i + 4 * LANES <= count; i += 4 * LANES)
#pragma GCC unroll 4
        for (int part = 0; part < 4; part++)
            sums[part] += lanes_load(x + i + part * LANES) * lanes_load(y + i + part * LANES);
    double sum = lanes_sum((sums[0] + sums[1]) + (sums[2] + sums[3]));
    for (; i < count; i++)
        sum += x[i] * y[i];
    return sum;
}

#define ARRAY_MATH_FUNCTIONS                                                                       \
    array_log_ratio, array_exp, array_multiply, array_add_multiple, array_dot

#endif
