#include "simulated_lives.h"

#include <gsl/gsl_randist.h>

static Observation watched_until(double life, double entry, double end)
{
    return (Observation){fmin(life, end), 1, entry, 0, life <= end};
}

/* The gaps between looks vary by the jitter, a share of their mean. */
static Observation inspected(gsl_rng *rng, double life, double entry, int looks, double gap,
                             double jitter)
{
    double last_ok = entry;
    for (int look = 0; look < looks; look++) {
        double next = last_ok + gap * (1 + jitter * gsl_ran_flat(rng, -1, 1));
        if (life <= next)
            return failure_between(last_ok, next, entry, 1);
        last_ok = next;
    }
    return watched_until(life, entry, last_ok);
}

static Observation simulate_unit(gsl_rng *rng, const LifeModel *model, Watch watch, double median)
{
    if (watch == WATCH_MIXED)
        watch = gsl_rng_uniform_int(rng, WATCH_MIXED);
    bool is_late = watch == WATCH_LATE_ENTRY || watch == WATCH_OWN_ROUNDS;
    double entry = is_late ? fmax(gsl_ran_flat(rng, -0.3, 1.2), 0) * median : 0;
    double level = model_cumulative_hazard(model, entry) + gsl_ran_exponential(rng, 1);
    double life = model_span_to_level(model, 0, level);
    switch (watch) {
    case WATCH_RANDOM_ENDS:
        return watched_until(life, 0, gsl_ran_flat(rng, 0, 2 * median));
    case WATCH_FIRST_TENTH:
        return watched_until(life, 0, model_quantile(model, 0.1));
    case WATCH_LATE_ENTRY:
        return watched_until(life, entry, entry + 0.6 * median);
    case WATCH_COMMON_ROUNDS:
        return inspected(rng, life, 0, 6, median / 4, 0);
    case WATCH_OWN_ROUNDS:
        return inspected(rng, life, entry, 3, median / 4, 0.5);
    case WATCH_ONE_LOOK:
        return inspected(rng, life, 0, 1, median, 0.99);
    default:
        return watched_until(life, 0, 1000 * median);
    }
}

LifeSample simulate_lives(gsl_rng *rng, const LifeModel *model, Watch watch, int units)
{
    LifeSample sample = sample_new();
    double median = model_quantile(model, 0.5);
    for (int unit = 0; unit < units; unit++)
        sample_add(&sample, simulate_unit(rng, model, watch, median));
    sample_sort(&sample);
    return sample;
}
