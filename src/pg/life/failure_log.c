#include "pg/life/failure_log.h"

#include "pg/life/asset_ids.h"
#include "pg/support/args.h"
#include "pg/support/once.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "core/support/host.h"

#define MAX_LISTED_KINDS 8
#define MAX_LISTED_BYTES 60

static const char *const kind_words[] = {
    [LOG_KIND_FAILURE] = "failure", [LOG_KIND_START] = "start", [LOG_KIND_END] = "end", NULL};

typedef struct LoggedRow {
    Datum asset;
    double age;
    LogKind kind;
} LoggedRow;

typedef struct LogState {
    RowBuffer rows;
    AssetIds assets;
    double confidence;
    bool *any_failure; /* in any group of the query */
    int other_count;
    const char *other_kinds[MAX_LISTED_KINDS + 1];
} LogState;

static void begin_log(LogState *state, FunctionCallInfo fcinfo, double confidence)
{
    FmgrInfo *function = fcinfo->flinfo;
    if (!function->fn_extra)
        function->fn_extra = MemoryContextAllocZero(function->fn_mcxt, sizeof(bool));
    state->any_failure = function->fn_extra;
    state->confidence = confidence;
    state->assets = asset_ids_of(fcinfo, 1);
}

static void remember_kind(LogState *state, char *word)
{
    word[pg_mbcliplen(word, (int)strlen(word), MAX_LISTED_BYTES)] = '\0';
    if (state->other_count < MAX_LISTED_KINDS && find_choice(word, state->other_kinds) < 0)
        state->other_kinds[state->other_count++] = MemoryContextStrdup(state->rows.context, word);
}

static LogKind kind_of(LogState *state, const text *given)
{
    size_t length = VARSIZE_ANY_EXHDR(given);
    for (LogKind kind = 0; kind < LOG_KIND_OTHER; kind++)
        if (length == strlen(kind_words[kind]) &&
            memcmp(VARDATA_ANY(given), kind_words[kind], length) == 0)
            return kind;
    char *word = trimmed(text_to_cstring(given));
    if (*word == '\0')
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg(
                "kind must be 'failure', 'start', 'end' or the name of other work, but is empty"));
    int kind = find_choice(word, kind_words);
    if (kind >= 0)
        return kind;
    if (!*state->any_failure)
        remember_kind(state, word);
    return LOG_KIND_OTHER;
}

SQL_FUNCTION_WITHOUT_GSL(failure_log_add)
{
    LogState *state = buffered_state(fcinfo, sizeof(LogState), sizeof(LoggedRow));
    Args args = {.fcinfo = fcinfo, .next = 1};
    LoggedRow row = {0};
    Datum kind = 0;
    arg_datum(&args, &row.asset);
    row.age = arg_number(&args, "age", RANGE_AGE);
    arg_datum(&args, &kind);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    if (args.missing)
        PG_RETURN_POINTER(state);

    if (state->rows.count == 0)
        begin_log(state, fcinfo, confidence);
    if (confidence != state->confidence)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("confidence must be the same in every row of one group"));
    row.asset = kept_asset(&state->assets, &state->rows, row.asset);
    row.kind = kind_of(state, DatumGetTextPP(kind));
    *state->any_failure |= row.kind == LOG_KIND_FAILURE;
    *(LoggedRow *)buffer_add(&state->rows) = row;
    PG_RETURN_POINTER(state);
}

static LogEntry *entries_by_asset(const LogState *state)
{
    const LoggedRow *rows = state->rows.rows;
    KeyedIndex *order = rows_by_asset(&state->assets, &state->rows);
    LogEntry *entries = host_resize(NULL, state->rows.count, sizeof(LogEntry));
    for (size_t i = 0; i < state->rows.count; i++) {
        const LoggedRow *row = &rows[order[i].index];
        host_poll_sometimes(i);
        entries[i] = (LogEntry){row->age, (uint32)order[i].key, row->kind};
    }
    pfree(order);
    return entries;
}

static void report_doubts(const LogState *state, const FailureLog *log)
{
    static TimestampTz last_hint, last_warning;
    if (!*state->any_failure && state->other_count > 0 && first_in_statement(&last_hint))
        ereport(NOTICE, errmsg("no row has the kind 'failure', so there is nothing to count"),
                errhint("Does %s mean a failure? Then rename it, as in "
                        "CASE kind WHEN 'CM' THEN 'failure' ELSE kind END.",
                        list_choices(state->other_kinds)));
    if (log->failures_outside + log->empty_windows > 0 && first_in_statement(&last_warning))
        ereport(WARNING, errmsg("rows outside their asset's 'start' and 'end' are left out"),
                errdetail("Failures outside: %zu. Assets that end before they start: %zu.",
                          log->failures_outside, log->empty_windows),
                errhint("Every row's age must count from the same moment, such as installation."));
}

bool arg_failure_log(FunctionCallInfo fcinfo, FailureLog *log, double *confidence)
{
    LogState *state = (LogState *)PG_GETARG_POINTER(0);
    if (state->rows.count == 0)
        return false;
    LogEntry *entries = entries_by_asset(state);
    *log = read_failure_log(entries, state->rows.count);
    *confidence = state->confidence;
    pfree(entries);
    report_doubts(state, log);
    return true;
}
