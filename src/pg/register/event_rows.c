#include "pg/register/event_rows.h"

#include "utils/memutils.h"

#include "core/numeric/sort.h"
#include "pg/register/days.h"
#include "pg/register/tally.h"

const Problem event_too_early = {"events", "event before installation", "event left out"};
static const Problem too_late = {"events", "event after retirement", "event left out"};
static const Problem unrecorded = {"events", "failure before records began", "event left out"};
static const Problem after_records = {"events", "failure after records ended", "event left out"};
static const Problem no_reading = {"events", "no reading", "event left out"};
static const Problem repeated = {"events", "repeated event", "event left out"};
static const Problem dead_on_arrival = {"events", "failure on the day of installation",
                                        "counted as a past failure, left out of the fit"};
static const Problem not_retired = {"events", "failure without retirement",
                                    "the asset is taken as replaced by a new one"};
static const Problem follow_up = {"events", "follow-up failures",
                                  "counted with the failure before"};

typedef struct Filer {
    Loader *loader;
    const EventRows *events;
    uint32 event_count;
    uint32 reading_count;
    uint32 test_count;
    Tally *renewals; /* by class */
    Tally *follow_ups;
} Filer;

/* A day's failures come before its maintenance, which is most often the answer to them. */
static int compare_times(const EventRow *a, const EventRow *b)
{
    if (a->day != b->day)
        return a->day < b->day ? -1 : 1;
    if ((a->kind == KIND_FAILURE) != (b->kind == KIND_FAILURE) || a->microsecond == b->microsecond)
        return a->kind - b->kind;
    return a->microsecond < b->microsecond ? -1 : 1;
}

static int compare_rows(const void *left, const void *right, void *context)
{
    const EventRow *a = left;
    const EventRow *b = right;
    int order = compare_times(a, b);
    (void)context;
    return order != 0
               ? order
               : compare_doubles(or_else(b->amount, -INFINITY), or_else(a->amount, -INFINITY));
}

/* Returns the rows grouped by asset, and in `ends` where each asset's rows end. */
static EventRow *group_by_asset(const EventRows *events, uint32 *ends, size_t asset_count)
{
    EventRow *grouped = host_resize(NULL, events->count, sizeof(EventRow));
    for (size_t i = 0; i < events->count; i++) {
        host_poll_sometimes(i);
        ends[events->rows[i].asset + 1]++;
    }
    for (size_t a = 1; a < asset_count; a++)
        ends[a] += ends[a - 1];
    for (size_t i = 0; i < events->count; i++) {
        host_poll_sometimes(i);
        if (i + 2 * PREFETCH_DISTANCE < events->count) {
            __builtin_prefetch(&ends[events->rows[i + 2 * PREFETCH_DISTANCE].asset]);
            __builtin_prefetch(&grouped[ends[events->rows[i + PREFETCH_DISTANCE].asset]], 1);
        }
        grouped[ends[events->rows[i].asset]++] = events->rows[i];
    }
    return grouped;
}

/* Why the row cannot be used, or NULL. previous is the asset's row before, or NULL. */
static const Problem *fault_of(const Asset *asset, const EventRow *row, const EventRow *previous)
{
    if (row->day < asset->installed)
        return &event_too_early;
    if (row->day > asset->retired)
        return &too_late;
    if (row->kind == KIND_FAILURE && row->day < asset->records_from)
        return &unrecorded;
    if (row->kind == KIND_FAILURE && row->day > asset->records_until)
        return &after_records;
    return previous && compare_times(previous, row) == 0 ? &repeated : NULL;
}

static const Problem *file_failure(Filer *filer, const Asset *asset, const EventRow *row)
{
    Loader *loader = filer->loader;
    bool repairable = loader->fleet->classes[asset->class_index].repairable;
    loader->fleet->events[filer->event_count++] =
        (Event){row->day, EVENT_FAILURE, repairable ? (uint32)row->amount : 1};
    if (row->day == asset->installed)
        return &dead_on_arrival;
    if (!repairable && row->day != asset->retired)
        tally_row(&filer->renewals[asset->class_index], loader->memory, asset->id, row->day);
    return NULL;
}

/* One kind can be an action, a test and a reading at once. */
static const Problem *file_other(Filer *filer, const Asset *asset, const EventRow *row)
{
    Loader *loader = filer->loader;
    Fleet *fleet = loader->fleet;
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    int32 day = row->day;
    int action = find_action(asset_class, row->kind);
    int factor = filer->events->kind_factors[row->kind];
    bool is_test = row->kind == KIND_TEST || row->kind == KIND_TEST_FAILED;
    if (action != NOT_FOUND)
        fleet->events[filer->event_count++] = (Event){day, action, 1};
    if (is_test) {
        fleet->tests = room_for_next(loader, fleet->tests, filer->test_count, sizeof(TestRecord));
        fleet->tests[filer->test_count++] = (TestRecord){day, row->kind == KIND_TEST_FAILED};
    }
    if (factor != NOT_FOUND && has_factor(asset_class->factors, factor) && !isnan(row->amount)) {
        fleet->readings =
            room_for_next(loader, fleet->readings, filer->reading_count, sizeof(Reading));
        fleet->readings[filer->reading_count++] = (Reading){day, factor, row->amount};
    }
    if (action != NOT_FOUND || is_test || !isnan(row->amount))
        return NULL;
    if (factor == NOT_FOUND)
        count_unknown_kind(filer->events->unknown_kinds, loader->kind_names[row->kind], asset->id,
                           day);
    return factor != NOT_FOUND ? &no_reading : NULL;
}

/* A date that was guessed, or given only as a year or a month, yields to the asset's events. */
static void fit_life_to_events(const Loader *loader, Asset *asset, bool is_first_life,
                               const EventRow *rows, uint32 count)
{
    Precisions precisions = loader->precisions ? loader->precisions[asset->row] : (Precisions){0};
    Period installed = period_around(asset->installed, precisions.installed);
    Period retired = period_around(asset->retired, precisions.retired);
    bool repairable = loader->fleet->classes[asset->class_index].repairable;
    if (!asset->undated && precisions.installed == PRECISION_DAY &&
        precisions.retired == PRECISION_DAY)
        return;
    for (uint32 i = 0; i < count; i++) {
        int32 day = rows[i].day;
        if (is_first_life && day <= asset->installed) {
            if (asset->undated && !is_stand_in_day(day))
                asset->installed = day - 1;
            else if (!asset->undated && day >= installed.first)
                asset->installed = installed.first;
        }
        bool ends_life = rows[i].kind == KIND_FAILURE && !repairable;
        if (day >= Max(retired.first, asset->installed) && day <= retired.last &&
            (day > asset->retired || ends_life))
            asset->retired = day;
    }
}

static void file_life(Filer *filer, uint32 index, const EventRow *rows, uint32 count)
{
    Loader *loader = filer->loader;
    Fleet *fleet = loader->fleet;
    Asset *asset = &fleet->assets[index];
    double repeat_days = loader->class_rows[asset->class_index]->repeat_days;
    Event *incident = NULL;
    int32 incident_end = 0;
    asset->first_event = filer->event_count;
    for (uint32 i = 0; i < count; i++) {
        const EventRow *row = &rows[i];
        bool failed = row->kind == KIND_FAILURE;
        host_poll_sometimes(i + 1);
        if (failed && row->amount == 0)
            continue;
        if (failed && incident && (double)row->day - incident_end <= repeat_days) {
            tally_row(&filer->follow_ups[asset->class_index], loader->memory, asset->id, row->day);
            if (fleet->classes[asset->class_index].repairable)
                incident->count = Max(incident->count, (uint32)row->amount);
            incident_end = row->day;
            continue;
        }
        const Problem *problem = fault_of(asset, row, i > 0 ? row - 1 : NULL);
        if (!problem && failed) {
            incident = &fleet->events[filer->event_count];
            incident_end = row->day;
        }
        if (!problem)
            problem = failed ? file_failure(filer, asset, row) : file_other(filer, asset, row);
        if (problem)
            report_event(loader, *problem, asset->id, loader->kind_names[row->kind], row->day,
                         problem == &repeated && failed
                             ? "; if it is another failure, count it in occurrences"
                             : "");
        if (problem || !failed)
            MemoryContextReset(CurrentMemoryContext);
    }
    asset->event_count = filer->event_count - asset->first_event;
    fleet->reading_starts[index + 1] = filer->reading_count;
    fleet->test_starts[index + 1] = filer->test_count;
}

/* How many of the rows precede the successor. A failure on the day of the change ended the old one.
 */
static uint32 count_before(const Asset *life, const Asset *successor, const EventRow *rows,
                           uint32 count)
{
    uint32 taken = 0;
    while (taken < count &&
           (rows[taken].day < successor->installed ||
            (rows[taken].day == life->retired && rows[taken].kind == KIND_FAILURE)))
        taken++;
    return taken;
}

static void report_tallies(const Filer *filer)
{
    Loader *loader = filer->loader;
    for (int c = 0; c < loader->fleet->class_count; c++) {
        const char *name = loader->fleet->classes[c].name;
        const Tally *renewals = &filer->renewals[c], *follow_ups = &filer->follow_ups[c];
        host_poll();
        if (renewals->rows > 0)
            add_issue_of_rows(loader->issues, not_retired, renewals->rows, renewals->id,
                              "%s cannot be repaired, yet stayed in service after %s, %s", name,
                              counted(renewals->rows, "failure"), tally_example(renewals));
        if (follow_ups->rows > 0)
            add_issue_of_rows(loader->issues, follow_up, follow_ups->rows, follow_ups->id,
                              "%s has %s within repeat_days of the one before, %s", name,
                              counted(follow_ups->rows, "failure"), tally_example(follow_ups));
        MemoryContextReset(CurrentMemoryContext);
    }
}

void report_event(Loader *loader, Problem problem, const char *id, const char *kind, int32 day,
                  const char *advice)
{
    add_issue(loader->issues, problem, id, "%s on %s%s", is_blank(kind) ? "no kind" : kind,
              day_text(day), advice);
}

void file_events(Loader *loader, EventRows *events)
{
    Fleet *fleet = loader->fleet;
    Filer filer = {.loader = loader,
                   .events = events,
                   .renewals = NEW_ARRAY(Tally, fleet->class_count),
                   .follow_ups = NEW_ARRAY(Tally, fleet->class_count)};
    uint32 *ends = NEW_ARRAY(uint32, fleet->asset_count + 1);
    EventRow *rows = group_by_asset(events, ends, fleet->asset_count);
    host_free(events->rows);

    fleet->reading_starts = NEW_ARRAY(uint32, fleet->asset_count + 1);
    fleet->test_starts = NEW_ARRAY(uint32, fleet->asset_count + 1);
    fleet->events = host_resize(NULL, events->count, sizeof(Event));
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    /* All rows of an id are grouped under its first life, and each life takes its share. */
    for (uint32 a = 0, start = 0; a < fleet->asset_count; a++) {
        Asset *life = &fleet->assets[a];
        bool is_first = a == 0 || life[-1].id != life->id;
        bool is_last = a + 1 == fleet->asset_count || life[1].id != life->id;
        uint32 count = ends[a] - start;
        host_progress_sometimes("checking each asset's events", a, fleet->asset_count);
        if (is_first)
            sort_stable(rows + start, count, sizeof(EventRow), compare_rows, NULL);
        if (!is_last)
            count = count_before(life, life + 1, rows + start, count);
        if (life->undated || loader->precisions)
            fit_life_to_events(loader, life, is_first, rows + start, count);
        file_life(&filer, a, rows + start, count);
        start += count;
    }
    report_tallies(&filer);
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(rows);
    host_free(ends);
}
