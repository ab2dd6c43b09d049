#include "core/life/goodness/bands.h"

#include "core/life/curves/spans.h"
#include "core/numeric/key_order.h"
#include "core/support/host.h"

/* A unit is as sure to fail under this much hazard as under any more. */
#define CERTAIN_FAILURE 40

/* A row's ages, as cumulative hazards. */
typedef struct Levels {
    double entry;
    double last_ok;
    double failing; /* the hazard over the interval that it failed in, else 0 */
} Levels;

/* False if the model gives the row no chance. */
static bool find_levels(const LifeModel *model, Observation seen, Levels *levels)
{
    if (is_dead_on_arrival(seen))
        return true;
    levels->entry = model_cumulative_hazard(model, seen.entry);
    levels->last_ok = fmax(model_cumulative_hazard(model, seen.age), levels->entry);
    if (!(levels->last_ok < 1e200))
        return false;
    if (seen.found_failed == 0)
        return !seen.failed || model_hazard(model, seen.age) > 0;
    levels->failing =
        fmin(model_hazard_over(model, seen.age, seen.found_failed - seen.age), CERTAIN_FAILURE);
    return levels->failing > 0;
}

/* Where the row leaves the units at risk: on average, if it failed within an interval. */
static double exit_level(Levels levels)
{
    return levels.last_ok + (levels.failing > 1e-6 ? 1 - levels.failing / expm1(levels.failing)
                                                   : levels.failing / 2);
}

/* An index is twice the row, plus 1 for its entry. */
static KeyedIndex *entries_and_exits(const Levels *levels, size_t rows, size_t *count)
{
    KeyedIndex *moves = host_resize(NULL, 2 * rows + 1, sizeof(KeyedIndex));
    *count = 0;
    for (size_t row = 0; row < rows; row++) {
        host_poll_sometimes(row);
        double exit = exit_level(levels[row]);
        if (exit > levels[row].entry) {
            moves[(*count)++] = (KeyedIndex){number_key(levels[row].entry), 2 * row + 1};
            moves[(*count)++] = (KeyedIndex){number_key(exit), 2 * row};
        }
    }
    sort_by_key(moves, *count, NULL, NULL);
    return moves;
}

static void cut_bands(Bands *bands, const LifeSample *sample, const Levels *levels)
{
    size_t count;
    KeyedIndex *moves = entries_and_exits(levels, sample->count, &count);
    Tally at_risk = {0, 0};
    double level = 0;
    double passed = 0; /* the failures expected up to that level */
    int half = 1;      /* the next cut: odd ones are middles */
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        size_t row = moves[i].index / 2;
        bool enters = moves[i].index % 2;
        double next = enters ? levels[row].entry : exit_level(levels[row]);
        double gained = fmax(at_risk.sum + at_risk.error, 0) * (next - level);
        for (; half < 2 * BAND_COUNT; half++) {
            double share = (bands->expected * half / (2 * BAND_COUNT) - passed) / gained;
            if (!(share <= 1) && i + 1 < count)
                break;
            (half % 2 ? bands->middles : bands->edges)[half / 2] =
                level + fmax(fmin(share, 1), 0) * (next - level);
        }
        passed += gained;
        level = next;
        tally_add(&at_risk, (enters ? 1 : -1) * sample_get(sample, row).weight);
    }
    for (int band = 0; band < BAND_COUNT; band++)
        bands->widths[band] = fmax(bands->edges[band + 1] - bands->edges[band], 0);
    host_free(moves);
}

static int band_at(const Bands *bands, double level)
{
    int band = 0;
    for (int step = BAND_COUNT / 2; step > 0; step /= 2)
        band += bands->edges[band + step] < level ? step : 0;
    return band;
}

static Stretch stretch_of(const Bands *bands, double from, double length, double weight)
{
    Stretch stretch = {band_at(bands, from), band_at(bands, from + length), length, 0, weight};
    if (stretch.last > stretch.first) {
        stretch.head = bands->edges[stretch.first + 1] - from;
        stretch.tail = from + length - bands->edges[stretch.last];
    }
    return stretch;
}

static void fill_bands(Bands *bands, const LifeSample *sample, const Levels *levels)
{
    BandSums *survived = NEW_ARRAY(BandSums, 1);
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        Observation seen = sample_get(sample, row);
        Levels at = levels[row];
        Stretch lived = stretch_of(bands, at.entry, at.last_ok - at.entry, seen.weight);
        add_stretch(survived, &lived, seen.weight);
        if (bands->lived && at.last_ok > at.entry)
            bands->lived[bands->lived_count++] = lived;
        if (bands->failed && at.failing > 0)
            bands->failed[bands->failed_count++] =
                stretch_of(bands, at.last_ok, at.failing, seen.weight);
        else if (seen.failed && !is_dead_on_arrival(seen))
            bands->exact[lived.last] += seen.weight;
    }
    total_by_band(bands, survived, bands->survived);
    host_free(survived);
}

Bands find_bands(const LifeSample *sample, const LifeModel *model, bool has_intervals)
{
    Bands bands = {.edges = {INFINITY}, .impossible_age = NAN};
    Levels *levels = NEW_ARRAY(Levels, sample->count + 1);
    for (size_t row = 0; row < sample->count && isnan(bands.impossible_age); row++) {
        host_poll_sometimes(row);
        Observation seen = sample_get(sample, row);
        Levels *at = &levels[row];
        if (!find_levels(model, seen, at))
            bands.impossible_age = fmax(seen.age, seen.found_failed);
        bands.expected += seen.weight * (exit_level(*at) - at->entry);
        if (!is_dead_on_arrival(seen))
            bands.edges[0] = fmin(bands.edges[0], at->entry);
        bands.edges[BAND_COUNT] = fmax(bands.edges[BAND_COUNT], at->last_ok + at->failing);
    }
    if (isnan(bands.impossible_age) && bands.expected > 0) {
        if (has_intervals) {
            bands.failed = host_resize(NULL, sample->count, sizeof(Stretch));
            bands.lived = host_resize(NULL, sample->count, sizeof(Stretch));
        }
        cut_bands(&bands, sample, levels);
        fill_bands(&bands, sample, levels);
    }
    host_free(levels);
    return bands;
}

void bands_free(Bands *bands)
{
    host_free(bands->failed);
    host_free(bands->lived);
}

void integrate_bands(const Bands *bands, const double *values, double running[BAND_COUNT + 1])
{
    running[0] = 0;
    for (int band = 0; band < BAND_COUNT; band++)
        running[band + 1] = running[band] + bands->widths[band] * values[band];
}

void total_by_band(const Bands *bands, const BandSums *sums, double totals[BAND_COUNT])
{
    for (int band = 0; band < BAND_COUNT; band++)
        totals[band] = sums->parts[band];
    for (int first = 0; first < BAND_COUNT; first++) {
        double passing = 0;
        for (int band = BAND_COUNT - 2; band > first; band--) {
            passing += sums->wholes[first][band + 1];
            totals[band] += passing * bands->widths[band];
        }
    }
}
