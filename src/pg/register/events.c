/* Reads `events`, and files each under its asset in order of time. */
#include "pg/register/loader.h"

#include "utils/date.h"
#include "utils/memutils.h"

#include "core/support/host.h"
#include "core/numeric/sort.h"

enum {
    ID,
    OCCURRED_ON,
    KIND,
    OCCURRENCES,
    READING
};

static const Column columns[] = {
    [ID] = {"asset_id", COLUMN_REFERENCE, REQUIRED},
    [OCCURRED_ON] = {"occurred_on", COLUMN_DATE, REQUIRED},
    [KIND] = {"kind", COLUMN_REFERENCE, REQUIRED},
    [OCCURRENCES] = {"occurrences", COLUMN_NUMBER, IF_IT_FITS},
    [READING] = {"reading", COLUMN_NUMBER, IF_IT_FITS},
};

#define RANGE_OCCURRENCES ((Range){0, 1e6, "a whole number between 0 and 1000000", HINT_NONE})

static const Problem no_date = {"events", "no date", "event left out"};
static const Problem unknown_asset = {"events", "unknown asset", "event left out"};
static const Problem asset_left_out = {"events", "event of an unusable asset", "event left out"};
static const Problem unknown_kind = {"events", "unknown kind", "event left out"};
static const Problem too_early = {"events", "event before installation", "event left out"};
static const Problem too_late = {"events", "event after retirement", "event left out"};
static const Problem unrecorded = {"events", "failure before records began", "event left out"};
static const Problem after_records = {"events", "failure after records ended", "event left out"};
static const Problem no_reading = {"events", "no reading", "event left out"};
static const Problem repeated = {"events", "repeated event", "event left out"};
static const Problem dead_on_arrival = {"events", "failure on the day of installation",
                                        "counted as a past failure, left out of the fit"};
static const Problem not_retired = {"events", "failure without retirement",
                                    "the asset is taken as replaced by a new one"};

typedef struct EventRow {
    uint32 asset;
    int32 kind;
    Moment moment;
    double amount; /* its reading, or for a failure its occurrences */
} EventRow;

/* A row waits here while its asset's entry is fetched from memory. */
typedef struct WaitingRow {
    NameKey key;
    EventRow row;
    char id[MAX_NAME_BYTES + 1];
} WaitingRow;

typedef struct EventReader {
    Loader *loader;
    EventRow *rows;
    size_t count;
    size_t arrived;
    int *kind_factors; /* the risk factor that each kind is a reading of, or NOT_FOUND */
    uint32 event_count;
    uint32 reading_count;
    uint32 test_count;
    WaitingRow waiting[PREFETCH_DISTANCE];
} EventReader;

static void report(Loader *loader, Problem problem, const char *id, const char *kind, int32 day)
{
    const char *advice = "";
    if (problem.name == unknown_kind.name)
        advice = "; the kind must be failure, test, test_failed or an action of the asset's class. "
                 "List an action that is never to be recommended with offered false";
    else if (problem.name == unknown_asset.name && id && strcmp(id, trimmed(id)) != 0)
        advice = "; the id has spaces around it";
    add_issue(loader->issues, problem, id, "%s on %s%s", is_blank(kind) ? "no kind" : kind,
              day_text(day), advice);
}

/* Returns the index of a usable asset, or reports the event and returns NOT_FOUND. */
static int find_asset(Loader *loader, const NameKey *key, const char *id, const char *kind,
                      int32 day)
{
    int asset = find_key(&loader->asset_ids, key);
    if (asset == NOT_FOUND)
        report(loader, unknown_asset, id, kind, day);
    else if ((size_t)asset < loader->fleet->asset_count)
        return asset;
    else if (loader->fleet->assets[asset].class_index == ASSET_LEFT_OUT)
        report(loader, asset_left_out, id, kind, day);
    else
        report(loader, too_early, id, kind, day);
    return NOT_FOUND;
}

static void file_waiting_row(EventReader *reader, const WaitingRow *waiting)
{
    Loader *loader = reader->loader;
    EventRow row = waiting->row;
    int asset = find_asset(loader, &waiting->key, waiting->id, loader->kind_names[row.kind],
                           row.moment.day);
    if (asset == NOT_FOUND)
        return;
    row.asset = asset;
    reader->rows = room_for_next(loader, reader->rows, reader->count, sizeof(EventRow));
    reader->rows[reader->count++] = row;
}

static double read_amount(Loader *loader, const Record *record, int kind, const char *id)
{
    double occurrences =
        or_else(read_whole_number(loader, record, OCCURRENCES, RANGE_OCCURRENCES, id, NULL), 1);
    return kind == KIND_FAILURE ? occurrences
                                : read_number(loader, record, READING, RANGE_FACTOR, id, NULL);
}

/* Checks that need the asset's dates come later, as rows arrive in no useful order. */
static void take_event(Record *record, void *context)
{
    EventReader *reader = context;
    Loader *loader = reader->loader;
    bool dated = record_has(record, OCCURRED_ON);
    Moment moment = dated ? record_moment(record, OCCURRED_ON) : (Moment){DATEVAL_NOEND, 0};
    if (moment.day > loader->source->last_day && moment.day != DATEVAL_NOEND)
        return;

    const char *id = record_text(record, ID);
    const char *kind_name = record_text(record, KIND);
    int kind = kind_name ? find_word(&loader->kinds, kind_name, NULL) : NOT_FOUND;
    if (DATE_NOT_FINITE(moment.day)) {
        add_issue(loader->issues, no_date, id, "occurred_on is %s",
                  dated ? day_text(moment.day) : "NULL");
    } else if (!id) {
        report(loader, unknown_asset, NULL, kind_name, moment.day);
    } else if (kind == NOT_FOUND) {
        NameKey key = name_key(id);
        /* A reading that no class uses as a risk factor is sound, and of no use here. */
        if (find_asset(loader, &key, id, kind_name, moment.day) != NOT_FOUND &&
            !record_has(record, READING))
            report(loader, unknown_kind, id, kind_name, moment.day);
    } else {
        WaitingRow *waiting = &reader->waiting[reader->arrived % PREFETCH_DISTANCE];
        if (reader->arrived++ >= PREFETCH_DISTANCE)
            file_waiting_row(reader, waiting);
        memcpy(waiting->id, id, strlen(id) + 1);
        waiting->key = name_key(waiting->id);
        waiting->row = (EventRow){
            .kind = kind, .moment = moment, .amount = read_amount(loader, record, kind, id)};
        prefetch_key(&loader->asset_ids, &waiting->key);
    }
}

/* A day's failures come before its maintenance, which is most often the answer to them. */
static int compare_times(const EventRow *a, const EventRow *b)
{
    if (a->moment.day != b->moment.day)
        return a->moment.day < b->moment.day ? -1 : 1;
    if ((a->kind == KIND_FAILURE) != (b->kind == KIND_FAILURE) ||
        a->moment.millisecond == b->moment.millisecond)
        return a->kind - b->kind;
    return a->moment.millisecond - b->moment.millisecond;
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
static EventRow *group_by_asset(const EventReader *reader, uint32 *ends, size_t asset_count)
{
    EventRow *grouped = host_resize(NULL, reader->count, sizeof(EventRow));
    for (size_t i = 0; i < reader->count; i++) {
        host_poll_sometimes(i);
        ends[reader->rows[i].asset + 1]++;
    }
    for (size_t a = 1; a < asset_count; a++)
        ends[a] += ends[a - 1];
    for (size_t i = 0; i < reader->count; i++) {
        host_poll_sometimes(i);
        if (i + 2 * PREFETCH_DISTANCE < reader->count) {
            __builtin_prefetch(&ends[reader->rows[i + 2 * PREFETCH_DISTANCE].asset]);
            __builtin_prefetch(&grouped[ends[reader->rows[i + PREFETCH_DISTANCE].asset]], 1);
        }
        grouped[ends[reader->rows[i].asset]++] = reader->rows[i];
    }
    return grouped;
}

/* Why the row cannot be used, or NULL. previous is the asset's row before, or NULL. */
static const Problem *fault_of(const Asset *asset, const EventRow *row, const EventRow *previous)
{
    int32 day = row->moment.day;
    if (day < asset->installed)
        return &too_early;
    if (day > asset->retired)
        return &too_late;
    if (row->kind == KIND_FAILURE && day < asset->records_from)
        return &unrecorded;
    if (row->kind == KIND_FAILURE && day > asset->records_until)
        return &after_records;
    return previous && compare_times(previous, row) == 0 ? &repeated : NULL;
}

static const Problem *file_failure(EventReader *reader, const Asset *asset, const EventRow *row)
{
    Fleet *fleet = reader->loader->fleet;
    bool repairable = fleet->classes[asset->class_index].repairable;
    int32 day = row->moment.day;
    fleet->events[reader->event_count++] =
        (Event){day, EVENT_FAILURE, repairable ? (uint32)row->amount : 1};
    return day == asset->installed                ? &dead_on_arrival
           : !repairable && day != asset->retired ? &not_retired
                                                  : NULL;
}

/* One kind can be an action, a test and a reading at once. */
static const Problem *file_other(EventReader *reader, const Asset *asset, const EventRow *row)
{
    Loader *loader = reader->loader;
    Fleet *fleet = loader->fleet;
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    int32 day = row->moment.day;
    int action = find_action(asset_class, row->kind);
    int factor = reader->kind_factors[row->kind];
    bool is_test = row->kind == KIND_TEST || row->kind == KIND_TEST_FAILED;
    if (action != NOT_FOUND)
        fleet->events[reader->event_count++] = (Event){day, action, 1};
    if (is_test) {
        fleet->tests = room_for_next(loader, fleet->tests, reader->test_count, sizeof(TestRecord));
        fleet->tests[reader->test_count++] = (TestRecord){day, row->kind == KIND_TEST_FAILED};
    }
    if (factor != NOT_FOUND && has_factor(asset_class->factors, factor) && !isnan(row->amount)) {
        fleet->readings =
            room_for_next(loader, fleet->readings, reader->reading_count, sizeof(Reading));
        fleet->readings[reader->reading_count++] = (Reading){day, factor, row->amount};
    }
    if (action != NOT_FOUND || is_test || !isnan(row->amount))
        return NULL;
    return factor != NOT_FOUND ? &no_reading : &unknown_kind;
}

static void file_rows(EventReader *reader, uint32 index, EventRow *rows, uint32 count)
{
    Fleet *fleet = reader->loader->fleet;
    Asset *asset = &fleet->assets[index];
    sort_stable(rows, count, sizeof(EventRow), compare_rows, NULL);
    asset->first_event = reader->event_count;
    for (uint32 i = 0; i < count; i++) {
        const EventRow *row = &rows[i];
        bool failed = row->kind == KIND_FAILURE;
        host_poll_sometimes(i + 1);
        if (failed && row->amount == 0)
            continue;
        const Problem *problem = fault_of(asset, row, i > 0 ? row - 1 : NULL);
        if (!problem)
            problem = failed ? file_failure(reader, asset, row) : file_other(reader, asset, row);
        if (problem) {
            report(reader->loader, *problem, asset->id, reader->loader->kind_names[row->kind],
                   row->moment.day);
            MemoryContextReset(CurrentMemoryContext);
        }
    }
    asset->event_count = reader->event_count - asset->first_event;
    fleet->reading_starts[index + 1] = reader->reading_count;
    fleet->test_starts[index + 1] = reader->test_count;
}

static int *know_readings(Loader *loader)
{
    const Fleet *fleet = loader->fleet;
    size_t most_kinds = loader->kinds.folded.count + fleet->factor_count;
    int *kind_factors = NEW_ARRAY(int, most_kinds);
    for (size_t kind = 0; kind < most_kinds; kind++)
        kind_factors[kind] = NOT_FOUND;
    for (int f = 0; f < fleet->factor_count; f++)
        if (fleet->factors[f].kind == FACTOR_READING)
            kind_factors[know_kind(loader, fleet->factors[f].name)] = f;
    return kind_factors;
}

void load_events(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    EventReader reader = {.loader = loader, .kind_factors = know_readings(loader)};
    scan_relation(&(RelationScan){"events", loader->source->events, InvalidOid, columns,
                                  lengthof(columns), MAX_EVENTS, take_event, &reader,
                                  loader->issues, NULL});
    for (size_t i = reader.arrived - Min(reader.arrived, PREFETCH_DISTANCE); i < reader.arrived;
         i++)
        file_waiting_row(&reader, &reader.waiting[i % PREFETCH_DISTANCE]);
    free_name_table(&loader->asset_ids);
    uint32 *ends = NEW_ARRAY(uint32, fleet->asset_count + 1);
    EventRow *rows = group_by_asset(&reader, ends, fleet->asset_count);
    host_free(reader.rows);

    fleet->reading_starts = NEW_ARRAY(uint32, fleet->asset_count + 1);
    fleet->test_starts = NEW_ARRAY(uint32, fleet->asset_count + 1);
    fleet->events = host_resize(NULL, reader.count, sizeof(Event));
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    for (uint32 a = 0, start = 0; a < fleet->asset_count; start = ends[a++]) {
        host_poll_sometimes(a);
        file_rows(&reader, a, rows + start, ends[a] - start);
    }
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(rows);
    host_free(ends);
}
