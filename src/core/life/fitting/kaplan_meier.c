#include "core/life/fitting/kaplan_meier.h"

#include "core/support/host.h"
#include "core/numeric/normal.h"

/* Units that are at risk, and outlive it, from one step up to another. */
typedef struct Change {
    double weight;
    ptrdiff_t rows;
} Change;

static SurvivalCurve find_steps(const LifeSample *sample)
{
    SurvivalCurve curve = {0, host_resize(NULL, sample->count, sizeof(SurvivalStep))};
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        Observation seen = sample_get(sample, i);
        if (!seen.failed)
            continue;
        if (curve.count == 0 || curve.steps[curve.count - 1].age != seen.age)
            curve.steps[curve.count++] = (SurvivalStep){.age = seen.age};
        curve.steps[curve.count - 1].failures += seen.weight;
    }
    return curve;
}

static size_t steps_up_to(const SurvivalCurve *curve, double age)
{
    size_t low = 0;
    size_t high = curve->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (curve->steps[middle].age <= age)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A unit that enters late is at risk only after its entry age; a new one from age 0 itself. */
static void count_survivors(const LifeSample *sample, SurvivalCurve *curve)
{
    Change *changes = NEW_ARRAY(Change, curve->count + 1);
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        Observation seen = sample_get(sample, i);
        size_t first = seen.entry > 0 ? steps_up_to(curve, seen.entry) : 0;
        size_t end = steps_up_to(curve, seen.age) - seen.failed;
        if (first >= end)
            continue;
        changes[end].weight += seen.weight;
        changes[end].rows++;
        changes[first].weight -= seen.weight;
        changes[first].rows--;
    }
    /* Counting rows too makes an empty risk set exactly 0, whatever the weights' rounding. */
    Change running = {0};
    for (size_t i = curve->count; i > 0; i--) {
        host_poll_sometimes(i);
        running.rows += changes[i].rows;
        running.weight = running.rows > 0 ? fmax(running.weight + changes[i].weight, 0) : 0;
        curve->steps[i - 1].survivors = running.weight;
    }
    host_free(changes);
}

SurvivalCurve kaplan_meier(const LifeSample *sample, double confidence)
{
    SurvivalCurve curve = find_steps(sample);
    count_survivors(sample, &curve);

    double z = normal_two_sided(confidence);
    double cumulative_hazard = 0;
    double variance = 0; /* of it, by Greenwood's formula */
    for (size_t i = 0; i < curve.count; i++) {
        host_poll_sometimes(i);
        SurvivalStep *step = &curve.steps[i];
        double odds = step->failures / step->survivors;
        cumulative_hazard += log1p(odds);
        variance += odds / (step->failures + step->survivors);
        double spread = exp(z * sqrt(variance) / cumulative_hazard);
        step->reliability = exp(-cumulative_hazard);
        step->lower = exp(-cumulative_hazard * spread);
        step->upper = exp(-cumulative_hazard / spread);
        /* At 0 the log-log bounds are undefined. Reliability cannot rise, so the last one holds. */
        if (isnan(step->lower) || isnan(step->upper)) {
            step->lower = 0;
            step->upper = i > 0 ? step[-1].upper : 1;
        }
    }
    return curve;
}
