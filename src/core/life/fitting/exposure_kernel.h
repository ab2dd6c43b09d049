/* The functions of an ExposureKernel, compiled once for each instruction set. See lanes.h. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_EXPOSURE_KERNEL_H
#define RELIAMAINT_CORE_LIFE_FITTING_EXPOSURE_KERNEL_H

#include "core/life/fitting/exposure.h"
#include "core/numeric/lanes.h"

/* One column of the rows from `first` on. Past the last row it is 0. */
LANE_FUNCTION Lanes load_column(const Batch *batch, size_t first, int column)
{
    size_t width = batch->width;
    if (column >= batch->width)
        return lanes_all(column == COLUMN_WEIGHT);
    const double *cell = batch->rows + first * width + column;
    size_t left = batch->count - first;
    if (left >= LANES && width == 1)
        return lanes_load(cell);
#if LANES == 4
    return (Lanes){cell[0], left > 1 ? cell[width] : 0, left > 2 ? cell[2 * width] : 0,
                   left > 3 ? cell[3 * width] : 0};
#else
    return (Lanes){cell[0], left > 1 ? cell[width] : 0};
#endif
}

LANE_TARGET static double locate_batch(const Batch *shared, double reference)
{
    const Batch batch = *shared; /* the stores below cannot alias a copy */
    Lanes failure_positions = {0};
    for (size_t i = 0; i < batch.count; i += LANES) {
        Lanes marked_age = load_column(&batch, i, COLUMN_AGE);
        Lanes age = (Lanes)((LaneBits)marked_age & ~SIGN_BIT);
        Lanes entry = load_column(&batch, i, COLUMN_ENTRY);
        Lanes position = lanes_log_ratio(age, lanes_all(reference));
        LaneBits is_exact = (LaneBits)(marked_age < 0) &
                            (LaneBits)(load_column(&batch, i, COLUMN_FOUND_FAILED) == 0);

        failure_positions += lanes_keep(is_exact, position) * load_column(&batch, i, COLUMN_WEIGHT);
        lanes_store(batch.positions + i,
                    lanes_choose((LaneBits)(age > entry), position, lanes_all(NEVER_AT_RISK)));
        if (batch.spans)
            lanes_store(batch.spans + i,
                        lanes_choose((LaneBits)(entry > 0), lanes_log_ratio(age, entry),
                                     lanes_all(ENDLESS_SPAN)));
    }
    return lanes_sum(failure_positions);
}

typedef struct LaneMoments {
    Lanes zeroth;
    Lanes first;
    Lanes second;
} LaneMoments;

/*
 * The integrals of y^n e^(-slope y) from 0 to span. Their recurrence cancels upwards on a short
 * span, so there it runs downwards from a series.
 */
LANE_FUNCTION LaneMoments decay_moments(Lanes span, double slope)
{
    static const double series[12] = {2.0 / 6,         2.0 / 24,         2.0 / 120,
                                      2.0 / 720,       2.0 / 5040,       2.0 / 40320,
                                      2.0 / 362880,    2.0 / 3628800,    2.0 / 39916800,
                                      2.0 / 479001600, 2.0 / 6227020800, 2.0 / 87178291200};
    double length = 1 / slope;
    Lanes fall = slope * span;
    Lanes remaining = lanes_exp(-fall);
    Lanes edge = span * remaining;
    LaneBits is_short = (LaneBits)(fall < 0.4);
    LaneMoments up, down;

    up.zeroth = (1 - remaining) * length;
    up.first = (up.zeroth - edge) * length;
    up.second = (2 * up.first - span * edge) * length;
    down.second = span * edge * span * lanes_polynomial(series, fall);
    down.first = (slope * down.second + span * edge) / 2;
    down.zeroth = slope * down.first + edge;
    return (LaneMoments){lanes_choose(is_short, down.zeroth, up.zeroth),
                         lanes_choose(is_short, down.first, up.first),
                         lanes_choose(is_short, down.second, up.second)};
}

LANE_TARGET static Moments integrate_batch(const Batch *batch, double slope)
{
    LaneMoments sum = {{0}, {0}, {0}};
    for (size_t i = 0; i < batch->count; i += LANES) {
        Lanes position = lanes_load(batch->positions + i);
        Lanes height = lanes_exp(slope * position) * load_column(batch, i, COLUMN_WEIGHT);
        LaneMoments back = decay_moments(lanes_load(batch->spans + i), slope);
        Lanes area = height * back.zeroth;
        Lanes lag = height * back.first;
        sum.zeroth += area;
        sum.first += area * position - lag;
        sum.second += (area * position - 2 * lag) * position + height * back.second;
    }
    return (Moments){lanes_sum(sum.zeroth), lanes_sum(sum.first), lanes_sum(sum.second)};
}

LANE_FUNCTION void add_some_powers(const Batch *batch, double slope, int powers, double *sums)
{
    Lanes lane_sums[MANY_POWERS] = {{0}};
    for (size_t i = 0; i < batch->count; i += LANES) {
        Lanes position = lanes_load(batch->positions + i);
        Lanes term = lanes_exp(slope * position);
        if (batch->width > COLUMN_WEIGHT)
            term *= load_column(batch, i, COLUMN_WEIGHT);
#pragma GCC unroll 12
        for (int power = 0; power < powers; power++) {
            lane_sums[power] += term;
            term *= position;
        }
    }
#pragma GCC unroll 12
    for (int power = 0; power < powers; power++)
        sums[power] += lanes_sum(lane_sums[power]);
}

/* With a constant count the sums stay in registers. */
LANE_TARGET static void add_powers(const Batch *batch, double slope, int powers, double *sums)
{
    if (powers == FEW_POWERS)
        add_some_powers(batch, slope, FEW_POWERS, sums);
    else
        add_some_powers(batch, slope, MANY_POWERS, sums);
}

#endif
