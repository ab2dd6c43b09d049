/* Both vector kernels against the C library in long double. */
#include <float.h>

#include "core/life/fitting/exposure.h"
#include "harness.h"

/* Without AVX2, both turns test the portable kernel. */
static const ExposureKernel *kernel_of_turn(int turn)
{
    return turn % 2 && avx2_kernel() ? avx2_kernel() : &portable_kernel;
}

static double log_ratio(double top, double bottom)
{
    long double ratio = (long double)top / bottom;
    return (double)(ratio > 0.5 && ratio < 2 ? log1pl(((long double)top - bottom) / bottom)
                                             : logl(top) - logl(bottom));
}

TEST(kernels_locate_ages_near_and_far_to_full_precision)
{
    for (int turn = 0; turn < 40000; turn++) {
        double age = random_log_between(1e-300, 1e300);
        double entry = age / (1 + random_log_between(1e-15, 1e6));
        double reference = turn % 4 < 2 ? age * (1 + random_log_between(1e-15, 1))
                                        : fmax(age, random_log_between(1e-300, DBL_MAX));
        double row[] = {-age, 3, entry}, positions[MAX_LANES], spans[MAX_LANES];
        Batch batch = {row, 1, 3, positions, spans};
        double failure_positions = kernel_of_turn(turn)->locate(&batch, reference);
        CHECK_NEAR(positions[0], log_ratio(age, reference), 2e-15);
        CHECK_NEAR(spans[0], log_ratio(age, entry), 2e-15);
        CHECK_NEAR(failure_positions, 3 * positions[0], 1e-15);
    }
}

TEST(kernels_exponentiate_to_full_precision)
{
    for (int turn = 0; turn < 40000; turn++) {
        double row = 1, position = -random_log_between(1e-10, 700);
        double positions[MAX_LANES] = {position, NEVER_AT_RISK, NEVER_AT_RISK, NEVER_AT_RISK};
        Batch batch = {&row, 1, 1, positions, NULL};
        double sums[FEW_POWERS] = {0};
        kernel_of_turn(turn)->add_powers(&batch, 1, FEW_POWERS, sums);
        CHECK_NEAR(sums[0], exp(position), 8e-16);
    }
}

/* By Simpson's rule, over as much of the stretch as matters. */
static void add_by_quadrature(Observation seen, double slope, Moments *sum)
{
    const int pieces = 2000;
    double step =
        fmin(seen.entry > 0 ? log_ratio(seen.age, seen.entry) : INFINITY, 40 / slope) / pieces;
    for (int i = 0; i <= pieces; i++) {
        double u = log(seen.age) - i * step;
        double area =
            seen.weight * exp(slope * u) * step / 3 * (i % pieces == 0 ? 1 : 2 + i % 2 * 2);
        sum->zeroth += area;
        sum->first += area * u;
        sum->second += area * u * u;
    }
}

TEST(kernels_integrate_every_width_and_count)
{
    for (int turn = 0; turn < 400; turn++) {
        double slope = random_log_between(1e-9, 50);
        int width = 1 + turn / 2 % 3;
        LifeSample sample = sample_new();
        Moments expected = {0};
        for (int i = 0; i <= turn % 11; i++) {
            Observation seen = {.age = random_between(0.2, 1), .weight = width > 1 ? 1 + i : 1};
            if (width > 2 && i % 5 != 4)
                seen.entry = seen.age / (1 + random_log_between(1e-12, 100));
            sample_add(&sample, seen);
            add_by_quadrature(seen, slope, &expected);
        }
        sample_add(&sample, (Observation){.age = 0, .weight = 1});
        if (width > 2)
            sample_add(&sample,
                       (Observation){.age = 1e9, .weight = 1, .entry = 1e9, .failed = true});

        Exposure exposure = exposure_begin(&sample, (TimeAxis){1, true}, turn % 7 ? 1e-3 : 0);
        exposure.kernel = kernel_of_turn(turn);
        Moments moments = exposure_moments(&exposure, slope);
        CHECK_NEAR(moments.zeroth, expected.zeroth, 1e-8);
        CHECK_NEAR(moments.first, expected.first, 1e-8);
        CHECK_NEAR(moments.second, expected.second, 1e-8);
    }
}

TEST(a_large_sample_gets_nearby_slopes_from_one_pass)
{
    LifeSample sample = sample_new();
    for (int i = 0; i < 140001; i++)
        sample_add(&sample, (Observation){.age = random_log_between(1e-6, 1), .weight = 1});
    for (int turn = 0; turn < 8; turn++) {
        Exposure exposure = exposure_begin(&sample, (TimeAxis){1, true}, 1e-6);
        exposure.kernel = kernel_of_turn(turn);
        double first_slope = random_log_between(0.1, 30);
        double slope = first_slope * (turn < 4 ? 0.99 : turn < 6 ? 1.03 : 0.8);
        exposure_moments(&exposure, first_slope);
        Moments moments = exposure_moments(&exposure, slope);
        CHECK(turn >= 4 || exposure.slope == first_slope);

        long double zeroth = 0, second = 0;
        for (size_t i = 0; i < sample.count; i++) {
            double area = pow(sample.rows[i], slope) / slope;
            zeroth += area;
            second += area * (pow(log(sample.rows[i]) - 1 / slope, 2) + 1 / slope / slope);
        }
        CHECK_NEAR(moments.zeroth, (double)zeroth, 1e-14);
        CHECK_NEAR(moments.second, (double)second, 1e-14);
    }
}
