#include "pg/fleet/devices/indicator_reader.h"

#include "utils/date.h"
#include "utils/memutils.h"

#include "core/numeric/scalar.h"
#include "core/numeric/sort.h"
#include "pg/fleet/devices/asset_finder.h"
#include "pg/register/relation.h"
#include "pg/support/args.h"

#define MAX_INDICATOR_ROWS 100000000
#define MAX_INDICATORS 10000

enum {
    ID,
    INDICATOR,
    MEASURED_ON,
    WEIGHT,
    UTILITY,
    READING,
    GOOD,
    BAD
};

static const Column columns[] = {
    [ID] = {"asset_id", COLUMN_REFERENCE, REQUIRED},
    [INDICATOR] = {"indicator", COLUMN_NAME, REQUIRED},
    [MEASURED_ON] = {"measured_on", COLUMN_DATE, REQUIRED},
    [WEIGHT] = {"weight", COLUMN_NUMBER, OPTIONAL},
    [UTILITY] = {"utility", COLUMN_NUMBER, OPTIONAL},
    [READING] = {"reading", COLUMN_NUMBER, OPTIONAL},
    [GOOD] = {"good", COLUMN_NUMBER, OPTIONAL},
    [BAD] = {"bad", COLUMN_NUMBER, OPTIONAL},
};

#define PROBLEM(what, done)                                                                        \
    {                                                                                              \
        .relation = "indicators", .name = (what), .treatment = (done)                              \
    }
static const Problem unknown_asset = PROBLEM("unknown asset", "row left out");
static const Problem no_indicator = PROBLEM("no indicator", "row left out");
static const Problem no_date = PROBLEM("no date", "row left out");
static const Problem too_early = PROBLEM("measured before installation", "row left out");
static const Problem no_value = PROBLEM("no value", "row left out");
static const Problem invalid_number = PROBLEM("invalid number", "row left out");
static const Problem disputed = PROBLEM("conflicting measurements", "the lowest utility is used");

typedef struct IndicatorReader {
    const Fleet *fleet;
    Issues *issues;
    MemoryContext memory;
    IndicatorTable table;
    AssetFinder assets;
    Vocabulary names;
    Measurement *rows;
    size_t count;
    size_t capacity;
} IndicatorReader;

/* Of an indicator's spellings the first in byte order is shown, whatever the order of rows. */
static int know_indicator(IndicatorReader *reader, const char *name)
{
    Indicators *indicators = &reader->table.indicators;
    bool is_new_spelling = false;
    int number = find_word(&reader->names, name, &is_new_spelling);
    if (number == NOT_FOUND) {
        if (indicators->name_count == MAX_INDICATORS)
            reject_size("the number of indicators", MAX_INDICATORS + 1, MAX_INDICATORS);
        number = add_word(&reader->names, name);
        indicators->name_count++;
    } else if (!is_new_spelling || strcmp(trimmed(name), indicators->names[number]) >= 0) {
        return number;
    }
    indicators->names[number] = MemoryContextStrdup(reader->memory, trimmed(name));
    return number;
}

static double number_or(const Record *record, int column, double fallback)
{
    return record_has(record, column) ? record_number(record, column) : fallback;
}

/* Fills in the utility and the weight. Returns NULL, or what is wrong with them. */
static const char *read_values(const Record *record, Measurement *row)
{
    row->weight = number_or(record, WEIGHT, 1);
    if (!in_range(row->weight, RANGE_NON_NEGATIVE))
        return psprintf("weight is %s, but must be finite and at least 0",
                        number_text(row->weight));
    if (record_has(record, UTILITY)) {
        row->utility = record_number(record, UTILITY) + 0.0;
        return in_range(row->utility, RANGE_FRACTION)
                   ? NULL
                   : psprintf("utility is %s, but must be between 0 and 1",
                              number_text(row->utility));
    }
    double reading = record_number(record, READING);
    double good = record_number(record, GOOD);
    double bad = record_number(record, BAD);
    if (!isfinite(reading) || !isfinite(good - bad) || good == bad)
        return psprintf("reading, good and bad are %s, %s and %s, but must be finite, and good "
                        "must differ from bad",
                        number_text(reading), number_text(good), number_text(bad));
    row->utility = clamp((reading - bad) / (good - bad), 0, 1) + 0.0;
    return NULL;
}

static bool has_value(const Record *record)
{
    return record_has(record, UTILITY) ||
           (record_has(record, READING) && record_has(record, GOOD) && record_has(record, BAD));
}

/* The first number that the row needs and that cannot be read, or NOT_FOUND. */
static int unreadable_number(const Record *record)
{
    int last = record_has(record, UTILITY) ? WEIGHT : BAD;
    for (int column = WEIGHT; column <= last; column++)
        if (record_is_unreadable(record, column))
            return column;
    return NOT_FOUND;
}

/* Why a row of a known asset cannot be used, or NULL. */
static const Problem *fault_of(const Record *record, int32 first_day, const char *name,
                               Measurement *row, const char **detail)
{
    if (is_blank(name))
        return &no_indicator;
    if (DATE_NOT_FINITE(row->day)) {
        if (record_is_unreadable(record, MEASURED_ON))
            *detail = unreadable_cell(record, MEASURED_ON, NULL);
        return &no_date;
    }
    if (row->day < first_day)
        return &too_early;
    int unreadable = unreadable_number(record);
    if (unreadable != NOT_FOUND) {
        *detail = unreadable_cell(record, unreadable, NULL);
        return &invalid_number;
    }
    if (!has_value(record)) {
        *detail = "it needs a utility, or a reading with good and bad";
        return &no_value;
    }
    *detail = read_values(record, row);
    return *detail ? &invalid_number : NULL;
}

static void take_row(Record *record, void *context)
{
    IndicatorReader *reader = context;
    Measurement row = {.day = record_has(record, MEASURED_ON)
                                  ? record_moment(record, MEASURED_ON).day
                                  : DATEVAL_NOEND};
    if (row.day > reader->fleet->as_of && row.day != DATEVAL_NOEND)
        return;
    const char *id = record_text(record, ID);
    const char *name = record_text(record, INDICATOR);
    int asset = id ? find_measured_asset(&reader->assets, id, row.day) : NOT_FOUND;
    const char *detail = asset == SEVERAL_FOUND
                             ? "several ids differ from it only in case, outer spaces or zeros"
                             : NULL;
    const Problem *problem =
        asset < 0 ? &unknown_asset
                  : fault_of(record, reader->assets.first_days[asset], name, &row, &detail);
    if (problem) {
        add_issue(reader->issues, *problem, id, "%s on %s%s%s",
                  is_blank(name) ? "a measurement" : name,
                  DATE_NOT_FINITE(row.day) ? "an unknown day" : day_text(row.day),
                  detail ? ": " : "", detail ? detail : "");
        if (asset >= 0)
            reader->table.unusable_rows[asset]++;
        return;
    }

    row.asset = asset;
    row.indicator = know_indicator(reader, name);
    if (reader->count == reader->capacity) {
        reader->capacity *= 2;
        reader->rows = host_resize(reader->rows, reader->capacity, sizeof(Measurement));
    }
    reader->rows[reader->count++] = row;
}

static void require_values(const Record *record, void *context)
{
    (void)context;
    if (!has_column(record, UTILITY) &&
        !(has_column(record, READING) && has_column(record, GOOD) && has_column(record, BAD)))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("indicators must have the column utility, or reading, good and bad"),
                errhint("Pass a view that renames or adds the columns."));
}

static int compare_names(const void *left, const void *right, void *names)
{
    return strcmp(((const char **)names)[*(const int *)left],
                  ((const char **)names)[*(const int *)right]);
}

/* So that no sum or tie depends on the order of rows. */
static void number_by_name(IndicatorReader *reader)
{
    Indicators *indicators = &reader->table.indicators;
    const char **names = indicators->names;
    int *order = NEW_ARRAY(int, indicators->name_count);
    int *numbers = NEW_ARRAY(int, indicators->name_count);
    for (int i = 0; i < indicators->name_count; i++)
        order[i] = i;
    sort_stable(order, indicators->name_count, sizeof(int), compare_names, (void *)names);
    indicators->names = NEW_ARRAY(const char *, indicators->name_count);
    for (int i = 0; i < indicators->name_count; i++) {
        indicators->names[i] = names[order[i]];
        numbers[order[i]] = i;
    }
    for (size_t i = 0; i < reader->count; i++) {
        host_poll_sometimes(i);
        reader->rows[i].indicator = numbers[reader->rows[i].indicator];
    }
}

static void report_disputes(const Indicators *indicators, const Fleet *fleet, Issues *issues)
{
    MemoryContext scratch = new_scratch_context();
    MemoryContext caller = MemoryContextSwitchTo(scratch);
    for (uint32 i = 0; i < indicators->starts[fleet->asset_count]; i++) {
        const Measurement *row = &indicators->latest[i];
        host_poll();
        if (!row->disputed)
            continue;
        add_issue(issues, disputed, fleet->assets[row->asset].id, "%s on %s",
                  indicators->names[row->indicator], day_text(row->day));
        MemoryContextReset(scratch);
    }
    MemoryContextSwitchTo(caller);
    MemoryContextDelete(scratch);
}

IndicatorTable read_indicators(Oid relation, const Fleet *fleet, Issues *issues)
{
    IndicatorReader reader = {.fleet = fleet,
                              .issues = issues,
                              .memory = CurrentMemoryContext,
                              .table = {.indicators.names = NEW_ARRAY(const char *, MAX_INDICATORS),
                                        .unusable_rows = NEW_ARRAY(uint32, fleet->asset_count)},
                              .rows = NEW_ARRAY(Measurement, 1),
                              .capacity = 1};
    if (OidIsValid(relation)) {
        reader.assets = new_asset_finder(fleet);
        reader.names = new_vocabulary();
        scan_relation(&(RelationScan){.role = "indicators",
                                      .relation = relation,
                                      .columns = columns,
                                      .column_count = lengthof(columns),
                                      .max_rows = MAX_INDICATOR_ROWS,
                                      .take_row = take_row,
                                      .context = &reader,
                                      .issues = issues,
                                      .begin = require_values});
        end_asset_finder(&reader.assets, issues);
    }
    number_by_name(&reader);
    keep_latest(&reader.table.indicators, fleet, reader.rows, reader.count);
    host_free(reader.rows);
    report_disputes(&reader.table.indicators, fleet, issues);
    return reader.table;
}
