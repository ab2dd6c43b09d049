#include "core/life/fitting/search/guesses.h"

#include <gsl/gsl_math.h>

#include "core/life/model/mixing.h"
#include "core/numeric/scalar.h"

/* A failure found by inspection stands in the middle of its interval. */
static double rough_age(Observation seen, double location)
{
    double age = fmax(seen.age - location, 0);
    return seen.found_failed > 0 ? age / 2 + (seen.found_failed - location) / 2 : age;
}

/* The log of the sum of H over the units' times at risk, for a scale of the reference age. */
static double log_exposure(const Frame *frame, const LifeSample *sample, double shape,
                           double location)
{
    double sum = -INFINITY;
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        double entry = fmax(seen.entry - location, 0);
        double age = rough_age(seen, location);
        if (age > entry)
            sum = log_sum(
                sum, log(-seen.weight * expm1(-shape * axis_distance(frame->axis, entry, age))) +
                         shape * axis_position(frame->axis, age));
    }
    return sum;
}

/* By the moments of the failures' log ages, whose spread censoring changes little. */
Guess guess_weibull(const Frame *frame, const LifeSample *sample, Selection selection)
{
    double units = 0, failures = 0;
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        units += seen.weight;
        failures += seen.failed * seen.weight;
    }
    double passed = 0, chosen = 0, mean = 0, squares = 0;
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        if (!seen.failed)
            continue;
        double own = seen.weight / failures;
        double inside =
            clamp(fmin(passed + own, selection.to) - fmax(passed, selection.from), 0, own);
        double weight = selection.is_inverted ? own - inside : inside;
        passed += own;
        if (weight < 1e-9 * own || weight == 0)
            continue;
        double age = rough_age(seen, selection.location);
        double offset = axis_position(frame->axis, age) - mean;
        double width = seen.found_failed > 0
                           ? (seen.found_failed - fmax(seen.age, selection.location)) / age
                           : 0;
        chosen += weight;
        mean += offset * weight / chosen;
        squares += weight * (offset * offset * (1 - weight / chosen) + width * width / 12);
    }
    double spread = sqrt(squares / chosen);
    double shape = spread > 1e-6 ? M_PI / sqrt(6) / spread : 3;
    double log_mean_exposure =
        log_exposure(frame, sample, shape, selection.location) - log(chosen * failures);
    return (Guess){log(shape), mean + M_EULER / shape, log_mean_exposure / shape,
                   chosen * failures / units};
}
