/* Reads the rows of `events`, and finds the asset of each. */
#include "pg/register/event_rows.h"

#include "utils/date.h"

#include "pg/register/days.h"
#include "pg/register/loose_ids.h"
#include "pg/register/spelling.h"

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
static const Problem in_future = {"events", "failure in the future", "event left out"};
static const Problem no_match = {"events", "no event matches an asset", "events left out"};

/* A row waits here while its asset's entry is fetched from memory. */
typedef struct WaitingRow {
    NameKey key;
    EventRow row;
    char id[MAX_NAME_BYTES + 1];
} WaitingRow;

typedef struct EventReader {
    Loader *loader;
    EventRows events;
    LooseIds loose_ids;
    Tally unmatched;
    bool any_matched;
    size_t arrived;
    WaitingRow waiting[PREFETCH_DISTANCE];
} EventReader;

static void report_unknown_asset(EventReader *reader, const char *id, const char *kind, int32 day,
                                 bool is_ambiguous)
{
    Loader *loader = reader->loader;
    const char *advice = is_ambiguous ? "; several ids differ from it only in case, spaces or zeros"
                         : is_digit(*id) && strstr(id, "E+")
                             ? "; a spreadsheet has rounded the id, so export it as text"
                             : "";
    report_event(loader, unknown_asset, id, kind, day, advice);
    tally_row(&reader->unmatched, loader->memory, id, day);
    if (kind == loader->kind_names[KIND_FAILURE]) {
        loader->unmatched_failures = room_for_next(loader, loader->unmatched_failures,
                                                   loader->unmatched_count, sizeof(int32));
        loader->unmatched_failures[loader->unmatched_count++] = day;
    }
}

/* Returns the index of a usable asset, or reports the event and returns NOT_FOUND. */
static int find_asset(EventReader *reader, const NameKey *key, const char *id, const char *kind,
                      int32 day)
{
    Loader *loader = reader->loader;
    int asset = find_key(&loader->asset_ids, key);
    if (asset == NOT_FOUND)
        asset = find_loosely(&reader->loose_ids, id, day);
    reader->any_matched |= asset >= 0;
    if (asset < 0)
        report_unknown_asset(reader, id, kind, day, asset == SEVERAL_FOUND);
    else if ((size_t)asset < loader->fleet->asset_count)
        return asset;
    else if (loader->fleet->assets[asset].class_index == ASSET_LEFT_OUT)
        report_event(loader, asset_left_out, id, kind, day, "");
    else
        report_event(loader, event_too_early, id, kind, day, "");
    return NOT_FOUND;
}

static void keep_waiting_row(EventReader *reader, const WaitingRow *waiting)
{
    Loader *loader = reader->loader;
    EventRows *events = &reader->events;
    EventRow row = waiting->row;
    int asset =
        find_asset(reader, &waiting->key, waiting->id, loader->kind_names[row.kind], row.day);
    if (asset == NOT_FOUND)
        return;
    row.asset = asset;
    events->rows = room_for_next(loader, events->rows, events->count, sizeof(EventRow));
    events->rows[events->count++] = row;
}

static double read_amount(Loader *loader, const Record *record, int kind, const char *id)
{
    double occurrences =
        or_else(read_whole_number(loader, record, OCCURRENCES, RANGE_OCCURRENCES, id, NULL), 1);
    return kind == KIND_FAILURE ? occurrences
                                : read_number(loader, record, READING, RANGE_FACTOR, id, NULL);
}

/* Later rows do not exist for a ranking, but no failure can be known before it happens. */
static void check_later_row(Loader *loader, Record *record, int32 day)
{
    const Fleet *fleet = loader->fleet;
    if (fleet->as_of < fleet->today || day <= fleet->today + 1)
        return;
    const char *kind = record_text(record, KIND);
    if (kind && find_word(&loader->kinds, kind, NULL) == KIND_FAILURE)
        report_event(loader, in_future, record_text(record, ID), kind, day, "");
}

/* Checks that need the asset's dates come later, as rows arrive in no useful order. */
static void take_event(Record *record, void *context)
{
    EventReader *reader = context;
    Loader *loader = reader->loader;
    bool dated = record_has(record, OCCURRED_ON);
    Moment moment = dated ? record_moment(record, OCCURRED_ON) : (Moment){.day = DATEVAL_NOEND};
    bool is_later = moment.day > loader->source->last_day;
    if (is_later && !means_never(moment.day)) {
        check_later_row(loader, record, moment.day);
        return;
    }

    const char *id = record_text(record, ID);
    const char *kind_name = record_text(record, KIND);
    int kind = kind_name ? find_word(&loader->kinds, kind_name, NULL) : NOT_FOUND;
    if (kind_name && kind == NOT_FOUND && strpbrk(kind_name, " -"))
        kind = find_word(&loader->kinds, column_key(kind_name), NULL);
    loader->issues->event_rows++;
    if (record_is_unreadable(record, OCCURRED_ON)) {
        add_issue(loader->issues, no_date, id, "%s", unreadable_cell(record, OCCURRED_ON, NULL));
    } else if (is_later || DATE_NOT_FINITE(moment.day)) {
        add_issue(loader->issues, no_date, id, "occurred_on is %s",
                  dated ? day_text(moment.day) : "NULL");
    } else if (!id) {
        report_event(loader, unknown_asset, NULL, kind_name, moment.day, "; asset_id is empty");
    } else if (kind == NOT_FOUND) {
        NameKey key = name_key(id);
        /* A reading that no class uses as a risk factor is sound, and of no use here. */
        if (find_asset(reader, &key, id, kind_name, moment.day) != NOT_FOUND &&
            !record_has(record, READING))
            count_unknown_kind(reader->events.unknown_kinds, kind_name, id, moment.day);
    } else {
        WaitingRow *waiting = &reader->waiting[reader->arrived % PREFETCH_DISTANCE];
        if (reader->arrived++ >= PREFETCH_DISTANCE)
            keep_waiting_row(reader, waiting);
        memcpy(waiting->id, id, strlen(id) + 1);
        waiting->key = name_key(waiting->id);
        waiting->row = (EventRow){.day = moment.day,
                                  .microsecond = moment.microsecond,
                                  .kind = kind,
                                  .amount = read_amount(loader, record, kind, id)};
        prefetch_key(&loader->asset_ids, &waiting->key);
    }
}

/* Whether digits and other characters take turns alike, as in T1 and CB204. */
static bool have_same_pattern(const char *id, const char *other)
{
    while (*id && *other && is_digit(*id) == is_digit(*other)) {
        size_t (*span)(const char *, const char *) = is_digit(*id) ? strspn : strcspn;
        id += span(id, "0123456789");
        other += span(other, "0123456789");
    }
    return !*id && !*other;
}

/* Assets that were picked out of a fleet may well have no events, but their ids look the same. */
static void check_numbering(const EventReader *reader)
{
    const Fleet *fleet = reader->loader->fleet;
    const Tally *unmatched = &reader->unmatched;
    if (!reader->any_matched && unmatched->rows >= 3 && fleet->asset_count > 0 &&
        !have_same_pattern(unmatched->id, fleet->assets[0].id))
        add_issue_of_rows(
            reader->loader->issues, no_match, unmatched->rows, NULL,
            "events have ids such as %s, and assets such as %s; use the same kind of id in both",
            unmatched->id, fleet->assets[0].id);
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

static void begin_events(const Record *record, void *context)
{
    ((EventReader *)context)->loader->events_have_readings = has_column(record, READING);
}

void load_events(Loader *loader)
{
    EventReader reader = {.loader = loader,
                          .loose_ids = {.fleet = loader->fleet,
                                        .first_other = loader->first_other,
                                        .end_of_others = loader->asset_slots,
                                        .id_count = loader->asset_ids.count,
                                        .parent = loader->memory},
                          .events = {.kind_factors = know_readings(loader),
                                     .unknown_kinds = new_unknown_kinds(loader)}};
    scan_relation(&(RelationScan){"events", loader->source->events, InvalidOid, columns,
                                  lengthof(columns), MAX_EVENTS, take_event, &reader,
                                  loader->issues, begin_events});
    for (size_t i = reader.arrived - Min(reader.arrived, PREFETCH_DISTANCE); i < reader.arrived;
         i++)
        keep_waiting_row(&reader, &reader.waiting[i % PREFETCH_DISTANCE]);
    check_numbering(&reader);
    end_loose_ids(&reader.loose_ids, loader->issues, "events", "event");
    free_name_table(&loader->asset_ids);
    file_events(loader, &reader.events);
    report_unknown_kinds(reader.events.unknown_kinds);
}
