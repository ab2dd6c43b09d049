#include "core/life/curves/plot_points.h"

#include "core/life/curves/turnbull.h"
#include "core/life/fitting/ranks.h"
#include "core/numeric/key_order.h"
#include "core/support/host.h"

/* Beyond this, a point for each unit shows no more than one for each step. */
#define MAX_RANKED_POINTS 100000
/* One early failure among fewer units than this would lift every later point. */
#define ENOUGH_UNITS 10

static bool has_ranks(const LifeSample *sample, Census census)
{
    bool has = !census.has_intervals && !census.has_late_entry &&
               census.failures <= MAX_RANKED_POINTS && census.units <= MAX_WEIGHT;
    for (size_t row = 0; row < sample->count && has; row++) {
        host_poll_sometimes(row);
        double weight = sample_get(sample, row).weight;
        has = weight == floor(weight);
    }
    return has;
}

static PlotPoints ranked_points(const LifeSample *sample, Census census)
{
    PlotPoints points = {.method = POINTS_MEDIAN_RANKS,
                         .items = NEW_ARRAY(PlotPoint, (size_t)census.failures + 1)};
    for (Ranks ranks = ranks_begin(sample); ranks_next(&ranks);) {
        points.last_level = -log1p(-ranks.probability);
        points.items[points.count++] = (PlotPoint){ranks.age, points.last_level};
    }
    if (sample->count > 0 && sample_get(sample, sample->count - 1).failed)
        points.last_level = INFINITY;
    return points;
}

/* The age by which enough units had entered: ten, or a quarter of a small sample. */
static double first_well_watched(const LifeSample *sample, Census census)
{
    KeyedIndex *entries = NEW_ARRAY(KeyedIndex, sample->count);
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        entries[row] = (KeyedIndex){number_key(sample_get(sample, row).entry), row};
    }
    sort_by_key(entries, sample->count, NULL, NULL);
    double wanted = fmin(ENOUGH_UNITS, census.units / 4);
    Observation seen = {0};
    for (size_t i = 0; i < sample->count && wanted > 0; i++) {
        host_poll_sometimes(i);
        seen = sample_get(sample, entries[i].index);
        wanted -= seen.weight;
    }
    host_free(entries);
    return seen.entry;
}

static void add_point(PlotPoints *points, double age, double level)
{
    if (level > 0 && level < INFINITY)
        points->items[points->count++] = (PlotPoint){age, level};
}

static PlotPoints step_points(const LifeSample *sample, Census census, const LifeModel *model)
{
    StepCurve curve = turnbull(sample);
    PlotPoints points = {.method = census.has_intervals ? POINTS_TURNBULL : POINTS_KAPLAN_MEIER,
                         .items = NEW_ARRAY(PlotPoint, curve.count),
                         .from_age =
                             census.has_late_entry ? first_well_watched(sample, census) : 0};
    double level = model ? model_cumulative_hazard(model, points.from_age) : 0;
    for (size_t i = 0; i < curve.count && curve.steps[i].upper < INFINITY; i++) {
        host_poll_sometimes(i);
        CurveStep step = curve.steps[i];
        if (step.upper <= points.from_age)
            continue;
        if (step.jump == INFINITY && i + 1 < curve.count && model) {
            /* Older units were seen, so the curve has only run out of units for a while. */
            level = fmax(level, model_cumulative_hazard(model, step.upper));
            continue;
        }
        double rise = step.lower == step.upper ? -log1p(expm1(-step.jump) / 2) : step.jump;
        add_point(&points, step.upper, level + rise);
        level += step.jump;
    }
    points.last_level = level;
    host_free(curve.steps);
    return points;
}

PlotPoints find_plot_points(const LifeSample *sample, const LifeModel *model)
{
    Census census = take_census(sample);
    return has_ranks(sample, census) ? ranked_points(sample, census)
                                     : step_points(sample, census, model);
}
