#include "pg/life/failure_log.h"

#include "pg/support/args.h"
#include "pg/support/once.h"
#include "pg/support/row_buffer.h"

#include "catalog/pg_collation.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"
#include "utils/datum.h"
#include "utils/typcache.h"

#include "core/numeric/key_order.h"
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
    TypeCacheEntry *asset_type;
    Oid collation;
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
    state->collation = OidIsValid(PG_GET_COLLATION()) ? PG_GET_COLLATION() : C_COLLATION_OID;
    state->asset_type = lookup_type_cache(get_fn_expr_argtype(function, 1),
                                          TYPECACHE_CMP_PROC_FINFO | TYPECACHE_HASH_PROC_FINFO);
    if (!OidIsValid(state->asset_type->cmp_proc))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("asset must be of a type that can be sorted, but is %s",
                       format_type_be(state->asset_type->type_id)),
                errhint("Cast it to text."));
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

/* Neighbouring rows often share their asset, and then share its copy too. */
static Datum stored_asset(const LogState *state, Datum asset)
{
    int length = state->asset_type->typlen;
    if (state->asset_type->typbyval)
        return asset;
    if (length == -1)
        asset = PointerGetDatum(PG_DETOAST_DATUM_PACKED(asset));
    const LoggedRow *rows = state->rows.rows;
    if (state->rows.count > 0 &&
        datumIsEqual(asset, rows[state->rows.count - 1].asset, false, length))
        return rows[state->rows.count - 1].asset;
    Size size = datumGetSize(asset, false, length);
    return PointerGetDatum(
        memcpy(MemoryContextAlloc(state->rows.context, size), DatumGetPointer(asset), size));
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
    row.asset = stored_asset(state, row.asset);
    row.kind = kind_of(state, DatumGetTextPP(kind));
    *state->any_failure |= row.kind == LOG_KIND_FAILURE;
    *(LoggedRow *)buffer_add(&state->rows) = row;
    PG_RETURN_POINTER(state);
}

static int compare_row_assets(const void *left, const void *right, void *context)
{
    const LogState *state = context;
    const LoggedRow *rows = state->rows.rows;
    Datum one = rows[((const KeyedIndex *)left)->index].asset;
    Datum other = rows[((const KeyedIndex *)right)->index].asset;
    if (one == other)
        return 0;
    return DatumGetInt32(
        FunctionCall2Coll(&state->asset_type->cmp_proc_finfo, state->collation, one, other));
}

/* Assets are numbered by hash and then by value, so the order of the rows changes nothing. */
static LogEntry *entries_by_asset(LogState *state)
{
    const LoggedRow *rows = state->rows.rows;
    size_t count = state->rows.count;
    FmgrInfo *hash = &state->asset_type->hash_proc_finfo;
    KeyedIndex *order = NEW_ARRAY(KeyedIndex, count);
    for (size_t i = 0; i < count; i++) {
        CHECK_FOR_INTERRUPTS();
        order[i].index = i;
        if (OidIsValid(hash->fn_oid))
            order[i].key = DatumGetUInt32(FunctionCall1Coll(hash, state->collation, rows[i].asset));
    }
    sort_by_key(order, count, compare_row_assets, state);
    LogEntry *entries = host_resize(NULL, count, sizeof(LogEntry));
    uint32 asset = 0;
    for (size_t i = 0; i < count; i++) {
        CHECK_FOR_INTERRUPTS();
        asset += i > 0 && (order[i - 1].key != order[i].key ||
                           compare_row_assets(&order[i - 1], &order[i], state) != 0);
        entries[i] = (LogEntry){rows[order[i].index].age, asset, rows[order[i].index].kind};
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
