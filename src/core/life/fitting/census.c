#include "core/life/fitting/census.h"

#include "core/support/host.h"

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double lesser(double left, double right)
{
    return left < right ? left : right;
}

static inline double greater(double left, double right)
{
    return left > right ? left : right;
}

/* Inlined for each width, and without a branch on `failed`, which cannot be predicted. */
static inline __attribute__((always_inline)) Census census_of(const LifeSample *sample, int width)
{
    Census census = {.least_age = INFINITY};
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = row_read(sample->rows + i * width, width);
        double failed_weight = seen.weight * (0.5 - copysign(0.5, sample->rows[i * width]));
        census.units += seen.weight;
        if (seen.found_failed > 0) {
            census.has_intervals = true;
            census.failures += seen.weight;
            census.least_age = lesser(census.least_age, seen.found_failed);
            census.greatest_age = greater(census.greatest_age, seen.found_failed);
        } else if (seen.age > 0) {
            census.exact_failures += failed_weight;
        } else {
            census.dead_on_arrival += failed_weight;
        }
        if (seen.age > 0)
            census.least_age = lesser(census.least_age, seen.entry > 0 ? seen.entry : seen.age);
        if (seen.age > seen.entry)
            census.oldest_at_risk = greater(census.oldest_at_risk, seen.age);
        else
            census.greatest_age = greater(census.greatest_age, seen.age);
        census.has_late_entry |= seen.entry > 0;
    }
    census.failures += census.exact_failures;
    census.greatest_age = greater(census.greatest_age, census.oldest_at_risk);
    return census;
}

Census take_census(const LifeSample *sample)
{
    return sample->width == 1   ? census_of(sample, 1)
           : sample->width == 2 ? census_of(sample, 2)
                                : census_of(sample, sample->width);
}
