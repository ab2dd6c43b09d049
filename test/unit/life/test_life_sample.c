#include "core/support/host.h"
#include "core/life/sample/order.h"
#include "harness.h"

static Observation observation_number(unsigned long number, int width)
{
    Observation seen = {.age = 5.0 + (double)(number >> 2), .weight = 1, .failed = number % 2};
    if (number & 2) {
        seen.entry = width > 2 ? 2 : 0;
        seen.found_failed = width > 3 && seen.failed ? 2 * seen.age : 0;
        seen.age += width > 2 ? 0 : 0.5;
    }
    return seen;
}

static double *canonical_rows(LifeSample *sample, CanonicalSize *size)
{
    *size = sample_sort(sample);
    double *rows = NEW_ARRAY(double, size->count * size->width);
    sample_write_canonical(sample, size->width, rows);
    return rows;
}

TEST(collapsing_ties_loses_nothing)
{
    for (int turn = 0; turn < 24; turn++) {
        size_t kinds = (size_t)random_log_between(1, 40000);
        int width = 2 + turn % 3;
        double *counts = NEW_ARRAY(double, kinds);
        LifeSample by_row = sample_new();
        LifeSample by_count = sample_new();
        for (int i = 0; i < 70000; i++) {
            unsigned long number = gsl_rng_uniform_int(test_rng, kinds);
            sample_add(&by_row, observation_number(number, width));
            counts[number]++;
        }
        for (size_t number = 0; number < kinds; number++) {
            Observation seen = observation_number(number, width);
            seen.weight = counts[number];
            if (seen.weight > 0)
                sample_add(&by_count, seen);
        }
        size_t distinct = by_count.count;
        CanonicalSize got, expected;
        const double *got_rows = canonical_rows(&by_row, &got);
        const double *expected_rows = canonical_rows(&by_count, &expected);
        if (CHECK(got.count == distinct && got.width == expected.width))
            CHECK(memcmp(got_rows, expected_rows, got.count * got.width * sizeof(double)) == 0);
    }
}

static double bytes_held(const LifeSample *sample)
{
    return (double)sample->capacity * sample->width * sizeof(double);
}

TEST(a_century_of_whole_days_needs_bounded_memory)
{
    LifeSample sample = sample_new();
    for (int i = 1; i <= 4000000; i++) {
        unsigned long number = gsl_rng_uniform_int(test_rng, 2 * 36525UL);
        sample_add(&sample, (Observation){(double)(number >> 1), 1, .failed = number % 2});
        if (i % 100000 == 0)
            CHECK(bytes_held(&sample) < 10e6);
    }
}

TEST(distinct_ages_need_little_more_than_their_own_bytes)
{
    LifeSample sample = sample_new();
    for (int i = 1; i <= 3000000; i++) {
        sample_add(&sample, (Observation){.age = sqrt(i), .weight = 1});
        if (i > 1100000 && i % 100000 == 0)
            CHECK(bytes_held(&sample) <= 10.0 * i);
    }
}

TEST(sorting_orders_every_row_and_keeps_them_all)
{
    for (int turn = 0; turn < 60; turn++) {
        double spread = random_log_between(1e-14, 600);
        double weight_by_age = 0;
        LifeSample sample = sample_new();
        for (int i = (int)random_log_between(1, 20000); i > 0; i--) {
            Observation seen = observation_number(i % 4, 1 + turn % 4);
            seen.age = 2 * exp(random_between(0, spread));
            seen.found_failed = seen.found_failed > 0 ? 2 * seen.age : 0;
            seen.weight = turn % 4 > 0 ? 1 + i % 5 : 1;
            sample_add(&sample, seen);
            weight_by_age += seen.weight * (double)(bits_of(seen.age) % 1009);
        }
        sample_sort(&sample);
        for (size_t i = 0; i < sample.count; i++) {
            Observation seen = sample_get(&sample, i);
            CHECK(i == 0 || compare_observations(sample_get(&sample, i - 1), seen) <= 0);
            weight_by_age -= seen.weight * (double)(bits_of(seen.age) % 1009);
        }
        CHECK(weight_by_age == 0);
    }
}
