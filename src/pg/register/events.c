/* Reads `events`, and files each under its asset in order of time. */
#include "pg/register/loader.h"

#include "utils/date.h"
#include "utils/memutils.h"

#include "core/support/host.h"
#include "core/numeric/sort.h"

enum {
    ID,
    OCCURRED_ON,
    KIND
};

static const Column columns[] = {
    [ID] = {"asset_id", COLUMN_REFERENCE, true},
    [OCCURRED_ON] = {"occurred_on", COLUMN_DATE, true},
    [KIND] = {"kind", COLUMN_REFERENCE, true},
};

static const Problem no_date = {"events", "no date", "event left out"};
static const Problem unknown_asset = {"events", "unknown asset", "event left out"};
static const Problem asset_left_out = {"events", "event of an unusable asset", "event left out"};
static const Problem unknown_kind = {"events", "unknown kind", "event left out"};
static const Problem too_early = {"events", "event before installation", "event left out"};
static const Problem too_late = {"events", "event after retirement", "event left out"};
static const Problem unrecorded = {"events", "failure before records began", "event left out"};
static const Problem repeated = {"events", "repeated event", "event left out"};
static const Problem dead_on_arrival = {"events", "failure on the day of installation",
                                        "counted as a past failure, left out of the fit"};
static const Problem not_retired = {"events", "failure without retirement",
                                    "the asset is taken as replaced by a new one"};

typedef struct EventRow {
    uint32 asset;
    int32 kind;
    Moment moment;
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
    WaitingRow waiting[PREFETCH_DISTANCE];
} EventReader;

static void report(Loader *loader, Problem problem, const char *id, const char *kind, int32 day)
{
    const char *advice = "";
    if (problem.name == unknown_kind.name)
        advice = "; the kind must be failure, or an action of the asset's class";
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
        if (find_asset(loader, &key, id, kind_name, moment.day) != NOT_FOUND)
            report(loader, unknown_kind, id, kind_name, moment.day);
    } else {
        WaitingRow *waiting = &reader->waiting[reader->arrived % PREFETCH_DISTANCE];
        if (reader->arrived++ >= PREFETCH_DISTANCE)
            file_waiting_row(reader, waiting);
        memcpy(waiting->id, id, strlen(id) + 1);
        waiting->key = name_key(waiting->id);
        waiting->row = (EventRow){.kind = kind, .moment = moment};
        prefetch_key(&loader->asset_ids, &waiting->key);
    }
}

/* A day's failures come before its maintenance, which is most often the answer to them. */
static int compare_rows(const void *left, const void *right, void *context)
{
    const EventRow *a = left;
    const EventRow *b = right;
    (void)context;
    if (a->moment.day != b->moment.day)
        return a->moment.day < b->moment.day ? -1 : 1;
    if ((a->kind == KIND_FAILURE) != (b->kind == KIND_FAILURE) ||
        a->moment.millisecond == b->moment.millisecond)
        return a->kind - b->kind;
    return a->moment.millisecond - b->moment.millisecond;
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

static int compare_kind_to_action(const void *kind, const void *action)
{
    return *(const int32 *)kind - ((const Action *)action)->kind;
}

/* Returns whether the event is kept. previous is the asset's row before, or NULL. */
static bool admit(Loader *loader, const Asset *asset, const EventRow *row, const EventRow *previous,
                  Event *event)
{
    const AssetClass *asset_class = &loader->fleet->classes[asset->class_index];
    bool failed = row->kind == KIND_FAILURE;
    int32 day = row->moment.day;
    const Action *action =
        failed || asset_class->action_count == 0
            ? NULL
            : bsearch(&row->kind, asset_class->actions, asset_class->action_count, sizeof(Action),
                      compare_kind_to_action);
    const Problem *problem = NULL;
    if (day < asset->installed)
        problem = &too_early;
    else if (day > asset->retired)
        problem = &too_late;
    else if (!failed && !action)
        problem = &unknown_kind;
    else if (failed && day < asset->records_from)
        problem = &unrecorded;
    else if (previous && compare_rows(previous, row, NULL) == 0)
        problem = &repeated;
    bool kept = !problem;

    if (kept && failed && day == asset->installed)
        problem = &dead_on_arrival;
    else if (kept && failed && !asset_class->repairable && day != asset->retired)
        problem = &not_retired;
    if (problem)
        report(loader, *problem, asset->id, loader->kind_names[row->kind], day);
    *event = (Event){day, action ? (int32)(action - asset_class->actions) : EVENT_FAILURE};
    return kept;
}

void load_events(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    EventReader reader = {.loader = loader};
    scan_relation(&(RelationScan){"events", loader->source->events, InvalidOid, columns,
                                  lengthof(columns), MAX_EVENTS, take_event, &reader,
                                  loader->issues});
    for (size_t i = reader.arrived - Min(reader.arrived, PREFETCH_DISTANCE); i < reader.arrived;
         i++)
        file_waiting_row(&reader, &reader.waiting[i % PREFETCH_DISTANCE]);
    free_name_table(&loader->asset_ids);
    uint32 *ends = NEW_ARRAY(uint32, fleet->asset_count + 1);
    EventRow *rows = group_by_asset(&reader, ends, fleet->asset_count);
    host_free(reader.rows);

    uint32 kept = 0;
    fleet->events = host_resize(NULL, reader.count, sizeof(Event));
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    for (uint32 a = 0, start = 0; a < fleet->asset_count; start = ends[a++]) {
        Asset *asset = &fleet->assets[a];
        host_poll_sometimes(a);
        sort_stable(rows + start, ends[a] - start, sizeof(EventRow), compare_rows, NULL);
        asset->first_event = kept;
        for (uint32 i = start; i < ends[a]; i++) {
            host_poll_sometimes(i);
            kept += admit(loader, asset, &rows[i], i > start ? &rows[i - 1] : NULL,
                          &fleet->events[kept]);
            MemoryContextReset(scratch);
        }
        asset->event_count = kept - asset->first_event;
    }
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(rows);
    host_free(ends);
}
