/*
 * Arithmetic on LANES doubles at once, in the vector extension of GCC and Clang. The including
 * file defines LANES, and LANE_TARGET as the attribute that selects an instruction set.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_LANES_H
#define RELIAMAINT_CORE_NUMERIC_LANES_H

#include <math.h>
#include <stdint.h>
#include <string.h>

#define LANE_FUNCTION static inline __attribute__((always_inline)) LANE_TARGET

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double))));
/* A cast between the two keeps the bits. A comparison gives all ones or all zeros. */
typedef uint64_t LaneBits __attribute__((vector_size(LANES * sizeof(double))));

#define SIGN_BIT (UINT64_C(1) << 63)
#define MANTISSA_BITS 52

LANE_FUNCTION Lanes lanes_all(double value)
{
    return value - (Lanes){0};
}

LANE_FUNCTION Lanes lanes_load(const double *values)
{
    Lanes lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

LANE_FUNCTION void lanes_store(double *values, Lanes lanes)
{
    memcpy(values, &lanes, sizeof lanes);
}

LANE_FUNCTION double lanes_sum(Lanes lanes)
{
    double sum = lanes[0];
    for (int lane = 1; lane < LANES; lane++)
        sum += lanes[lane];
    return sum;
}

/* 0 outside the mask, even for a NaN. */
LANE_FUNCTION Lanes lanes_keep(LaneBits mask, Lanes lanes)
{
    return (Lanes)(mask & (LaneBits)lanes);
}

LANE_FUNCTION Lanes lanes_choose(LaneBits mask, Lanes chosen, Lanes otherwise)
{
    return (Lanes)((mask & (LaneBits)chosen) | (~mask & (LaneBits)otherwise));
}

/* A polynomial of degree 11, by Estrin's scheme, whose chains are shorter than Horner's. */
LANE_FUNCTION Lanes lanes_polynomial(const double c[12], Lanes x)
{
    Lanes square = x * x;
    Lanes fourth = square * square;
    Lanes low = (c[0] + c[1] * x) + (c[2] + c[3] * x) * square;
    Lanes middle = (c[4] + c[5] * x) + (c[6] + c[7] * x) * square;
    Lanes high = (c[8] + c[9] * x) + (c[10] + c[11] * x) * square;
    return low + (middle + high * fourth) * fourth;
}

/* e^x for x <= 0, within a few units in the last place; 0 where it would be subnormal. */
LANE_FUNCTION Lanes lanes_exp(Lanes x)
{
    static const double series[12] = {1.0,          1.0 / 2,       1.0 / 6,        1.0 / 24,
                                      1.0 / 120,    1.0 / 720,     1.0 / 5040,     1.0 / 40320,
                                      1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600};
    /* ln 2 in two parts, the first short enough to multiply exactly. */
    const double ln2_head = 0x1.62e42feep-1;
    const double ln2_tail = 0x1.a39ef35793c76p-33;
    /* Adding this rounds to a whole number, and leaves it in the low bits. */
    const double rounder = 0x1.8p52;

    Lanes rounded = x * M_LOG2E + rounder;
    Lanes twos = rounded - rounder;
    Lanes rest = x - twos * ln2_head - twos * ln2_tail;
    Lanes power = 1 + rest * lanes_polynomial(series, rest);
    Lanes scaled = (Lanes)((LaneBits)power + ((LaneBits)rounded << MANTISSA_BITS));
    return lanes_keep((LaneBits)(x > -707), scaled);
}

/*
 * ln(top / bottom) for positive normal numbers, within a few units in the last place even when
 * they are close. Powers of 2 come from the bits, and the rest is 2 atanh of a number below 0.2.
 */
LANE_FUNCTION Lanes lanes_log_ratio(Lanes top, Lanes bottom)
{
    static const double series[12] = {2.0,      2.0 / 3,  2.0 / 5,  2.0 / 7,  2.0 / 9,  2.0 / 11,
                                      2.0 / 13, 2.0 / 15, 2.0 / 17, 2.0 / 19, 2.0 / 21, 2.0 / 23};
    const uint64_t half = UINT64_C(1) << (MANTISSA_BITS - 1);
    const uint64_t mantissa = 2 * half - 1;

    LaneBits gap = (LaneBits)top - (LaneBits)bottom + (half + SIGN_BIT);
    Lanes twos = (Lanes)(gap >> MANTISSA_BITS | (LaneBits)lanes_all(0x1p52)) - (0x1p52 + 2048);
    Lanes below = (Lanes)(((LaneBits)bottom & mantissa) | (LaneBits)lanes_all(1));
    Lanes above = (Lanes)((LaneBits)below + (gap & mantissa) - half);
    Lanes tanh_half = (above - below) / (above + below);
    return twos * M_LN2 + tanh_half * lanes_polynomial(series, tanh_half * tanh_half);
}

#endif
