#include "core/fleet/decide/devices/test_evidence.h"

#include "core/fleet/decide/devices/service.h"
#include "core/protection/testing/downtime.h"

enum {
    AGE_BANDS = 64,
    CELLS = 2 * AGE_BANDS * AGE_BANDS
};

static void add_row(LifeSample *sample, double from, double to, double weight, bool failed)
{
    sample_add(sample, failed ? failure_between(from, to, from, weight)
                              : (Observation){.age = to, .weight = weight, .entry = from});
}

/* Passed tests in a row say no more than that the device worked throughout, so they share a row. */
typedef struct PassedRun {
    double from;
    double to;
} PassedRun;

static void end_run(TestEvidence *evidence, PassedRun *run)
{
    if (run->to > run->from)
        add_row(&evidence->sample, run->from, run->to, 1, false);
    *run = (PassedRun){0};
}

static void add_gap(TestEvidence *evidence, PassedRun *run, double from, double to, bool failed)
{
    evidence->gaps++;
    evidence->failed_gaps += failed;
    evidence->gap_years += to - from;
    if (failed || from != run->to) {
        end_run(evidence, run);
        run->from = run->to = from;
    }
    if (failed)
        add_row(&evidence->sample, from, to, 1, true);
    else
        run->to = to;
}

static void add_tests(TestEvidence *evidence, const Fleet *fleet, const Asset *asset)
{
    const uint32_t *starts = &fleet->test_starts[asset - fleet->assets];
    const TestRecord *tests = fleet->tests;
    double faults = exposing_rate(setting_or(fleet, asset, SETTING_FAULT_RATE, 0),
                                  (int)setting_or(fleet, asset, SETTING_CHANNELS, 1));
    Service service = service_begin(fleet, asset);
    PassedRun run = {0};
    int32_t previous = INT32_MIN;
    for (uint32_t i = starts[0]; i < starts[1] && tests[i].day <= fleet->as_of;) {
        int32_t day = tests[i].day;
        bool failed = false;
        host_poll_sometimes(i);
        for (; i < starts[1] && tests[i].day == day; i++)
            failed |= tests[i].found_failed;
        evidence->tests++;
        evidence->found_failed += failed;

        service_advance(&service, day);
        bool first = previous < service.since;
        int32_t sound = !first                                ? previous
                        : asset->records_from > service.since ? asset->records_from
                                                              : service.since;
        previous = day;
        if (sound >= day || (first && asset->undated && service.since == asset->installed))
            continue;

        add_gap(evidence, &run, years_between(service.since, sound),
                years_between(service.since, day), failed);
        evidence->unexposed_years += wait_within(faults, years_between(sound, day));
    }
    end_run(evidence, &run);
}

typedef struct Cell {
    double weight;
    double from; /* sums */
    double to;
} Cell;

/* Rows that start and end at nearly the same ages become one at their mean, to keep the fits fast.
 */
static LifeSample coarsened(LifeSample fine)
{
    Cell *cells = NEW_ARRAY(Cell, CELLS);
    double oldest = 0;
    for (size_t i = 0; i < fine.count; i++) {
        Observation row = sample_get(&fine, i);
        host_poll_sometimes(i);
        oldest = fmax(oldest, fmax(row.age, row.found_failed));
    }
    for (size_t i = 0; i < fine.count; i++) {
        Observation row = sample_get(&fine, i);
        double to = row.failed ? row.found_failed : row.age;
        int first = (int)(row.entry / oldest * (AGE_BANDS - 1));
        int last = (int)(to / oldest * (AGE_BANDS - 1));
        Cell *cell = &cells[2 * (first * AGE_BANDS + last) + row.failed];
        host_poll_sometimes(i);
        *cell = (Cell){cell->weight + row.weight, cell->from + row.weight * row.entry,
                       cell->to + row.weight * to};
    }
    LifeSample coarse = sample_new();
    for (int i = 0; i < CELLS; i++)
        if (cells[i].weight > 0)
            add_row(&coarse, cells[i].from / cells[i].weight, cells[i].to / cells[i].weight,
                    cells[i].weight, i % 2);
    host_free(cells);
    host_free(fine.rows);
    return coarse;
}

TestEvidence gather_test_evidence(const Fleet *fleet, const AssetClass *asset_class)
{
    TestEvidence evidence = {.sample = sample_new()};
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        int32_t from =
            asset->records_from > asset->installed ? asset->records_from : asset->installed;
        add_tests(&evidence, fleet, asset);
        evidence.revealed += count_failures(fleet, asset, -INFINITY, fleet->as_of);
        evidence.observed_years += fmax(years_between(from, observed_until(fleet, asset)), 0);
    }
    if (evidence.sample.count > CELLS / 4)
        evidence.sample = coarsened(evidence.sample);
    return evidence;
}
