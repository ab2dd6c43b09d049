#include "core/life/fitting/slope_limits.h"

#include "core/support/host.h"

/*
 * Under proportional hazards the profile tends to a straight line plus (exact failures) ln slope.
 * The line's gradient adds up the failures' positions, an interval's being its end or 0 if less.
 */
static double steep_gradient(Likelihood *likelihood)
{
    double gradient = exposure_failure_positions(&likelihood->exposure);
    for (size_t i = 0; likelihood->census.has_intervals && i < likelihood->sample->count; i++) {
        host_poll_sometimes(i);
        Observation seen = sample_get(likelihood->sample, i);
        if (seen.found_failed > 0 && seen.found_failed < likelihood->axis.reference)
            gradient += seen.weight * axis_position(likelihood->axis, seen.found_failed);
    }
    return gradient;
}

static double first_failed_by(const LifeSample *sample)
{
    double first = INFINITY;
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        Observation seen = sample_get(sample, i);
        if (!is_dead_on_arrival(seen))
            first = fmin(first, failed_by(seen));
    }
    return first;
}

SteepLimit steep_limit(Likelihood *likelihood)
{
    double oldest = likelihood->axis.reference;
    bool has_exact = likelihood->census.exact_failures > 0;
    if (likelihood->family->proportional_hazards && has_exact)
        return steep_gradient(likelihood) < 0 ? STEEP_FALLS : STEEP_IS_BEST;

    double first = first_failed_by(likelihood->sample);
    if (first < oldest)
        return STEEP_FALLS;
    /*
     * One age now agrees with every unit. If units both fail by it and outlive it, the limit is a
     * coin toss at that age, which only late entry lets another model beat.
     */
    return first == oldest && !has_exact && likelihood->census.has_late_entry ? STEEP_LEVELS_OFF
                                                                              : STEEP_IS_BEST;
}

/*
 * Without intervals, a log-linear hazard has the concave likelihood of a Poisson process. Without
 * late entry, so has a log-concave density with a location and a scale (Burridge; Pratt).
 */
bool profile_is_concave(const Likelihood *likelihood)
{
    const FitFamily *family = likelihood->family;
    return (family->proportional_hazards && !likelihood->census.has_intervals) ||
           (family->logarithmic && !likelihood->census.has_late_entry);
}

double data_extent(const Likelihood *likelihood)
{
    const Census *census = &likelihood->census;
    return likelihood->axis.logarithmic
               ? axis_distance(likelihood->axis, census->least_age, census->greatest_age)
               : 1;
}

double flattest_slope(const Likelihood *likelihood)
{
    /* The lognormal nears its limit as the slope squared, once that is below the failure rate. */
    const Census *census = &likelihood->census;
    double tilt = likelihood->family->proportional_hazards
                      ? 1e-7
                      : 1e-4 * fmax(census->failures / census->units, 1e-15);
    return tilt / data_extent(likelihood);
}

double settled_slope(const Likelihood *likelihood)
{
    double below = 0;
    double above = INFINITY;
    double reference = likelihood->axis.reference;
    for (size_t i = 0; i < likelihood->sample->count; i++) {
        host_poll_sometimes(i);
        Observation seen = sample_get(likelihood->sample, i);
        const double ages[] = {seen.entry, seen.age, seen.found_failed};
        for (int j = 0; j < 3; j++) {
            if (ages[j] < reference)
                below = fmax(below, ages[j]);
            if (ages[j] > reference)
                above = fmin(above, ages[j]);
        }
    }
    /* Over the gap to the reference's nearest neighbour, the hazard then changes by e^60. */
    return 60 /
           fmin(-axis_position(likelihood->axis, below), axis_position(likelihood->axis, above));
}
