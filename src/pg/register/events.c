/* Reads `events`, and files each under its asset in order of time. */
#include "pg/register/loader.h"

#include "utils/date.h"
#include "utils/memutils.h"

#include "core/host.h"
#include "core/sort.h"

enum {
    ID,
    OCCURRED_ON,
    KIND
};

static const Column columns[] = {
    [ID] = {"asset_id", COLUMN_NAME, true},
    [OCCURRED_ON] = {"occurred_on", COLUMN_DATE, true},
    [KIND] = {"kind", COLUMN_NAME, true},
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

typedef struct EventReader {
    Loader *loader;
    EventRow *rows;
    size_t count;
} EventReader;

static void report(Loader *loader, Problem problem, const char *id, const char *kind, int32 day)
{
    add_issue(loader->issues, problem, id, "%s on %s", is_blank(kind) ? "no kind" : kind,
              day_text(day));
}

/* Only what needs no look at the asset is checked here, as rows come in no useful order. */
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
    int asset = id ? find_name(&loader->asset_ids, id) : NOT_FOUND;
    int kind = kind_name ? find_word(&loader->kinds, kind_name, NULL) : NOT_FOUND;
    if (DATE_NOT_FINITE(moment.day)) {
        add_issue(loader->issues, no_date, id, "occurred_on is %s",
                  dated ? day_text(moment.day) : "NULL");
    } else if (asset == NOT_FOUND) {
        report(loader, unknown_asset, id, kind_name, moment.day);
    } else if ((size_t)asset >= loader->fleet->asset_count) {
        bool left_out = loader->fleet->assets[asset].class_index == ASSET_LEFT_OUT;
        report(loader, left_out ? asset_left_out : too_early, id, kind_name, moment.day);
    } else if (kind == NOT_FOUND) {
        report(loader, unknown_kind, id, kind_name, moment.day);
    } else {
        reader->rows = room_for_next(loader, reader->rows, reader->count, sizeof(EventRow));
        reader->rows[reader->count++] = (EventRow){asset, kind, moment};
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
    const AssetClass *class = &loader->fleet->classes[asset->class_index];
    bool failed = row->kind == KIND_FAILURE;
    int32 day = row->moment.day;
    const Action *action = failed || class->action_count == 0
                               ? NULL
                               : bsearch(&row->kind, class->actions, class->action_count,
                                         sizeof(Action), compare_kind_to_action);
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
    else if (kept && failed && !class->repairable && day != asset->retired)
        problem = &not_retired;
    if (problem)
        report(loader, *problem, asset->id, loader->kind_names[row->kind], day);
    *event = (Event){day, action ? (int32)(action - class->actions) : EVENT_FAILURE};
    return kept;
}

void load_events(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    EventReader reader = {.loader = loader};
    scan_relation(&(RelationScan){"events", loader->source->events, InvalidOid, columns,
                                  lengthof(columns), MAX_EVENTS, take_event, &reader});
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
