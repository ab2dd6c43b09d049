/* The aggregate that estimates age reductions from event histories. */
#include "pg/support/arrays.h"
#include "pg/life/life_model_type.h"
#include "pg/life/asset_ids.h"
#include "pg/life/equivalent_age.h"

#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/formatting.h"

#include "core/life/age_reduction/fit.h"
#include "core/support/host.h"

#define MAX_KIND_BYTES 1000

typedef struct EventLog {
    RowBuffer events; /* HistoryEvent, with a Datum as asset and kinds numbered as they came */
    AssetIds assets;
    char *kinds[MAX_KINDS];
    int kind_count;
    text *spellings[KIND_END + 1]; /* each kind as it first came, which saves folding it again */
    bool *needs_no_hint;           /* shared by all groups: one had a failure, or gave the hint */
    Memory memory;
    double confidence;
} EventLog;

static void begin_state(EventLog *state, FunctionCallInfo fcinfo, Memory memory, double confidence)
{
    state->assets = asset_ids_of(fcinfo, 1);
    state->kinds[KIND_FAILURE] = MemoryContextStrdup(state->events.context, "failure");
    state->kind_count = 1;
    if (!fcinfo->flinfo->fn_extra)
        fcinfo->flinfo->fn_extra = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(bool));
    state->needs_no_hint = fcinfo->flinfo->fn_extra;
    state->memory = memory;
    state->confidence = confidence;
}

static int fold_kind(EventLog *state, const text *word)
{
    if (VARSIZE_ANY_EXHDR(word) > MAX_KIND_BYTES)
        reject_size("the length of kind in bytes", VARSIZE_ANY_EXHDR(word), MAX_KIND_BYTES);
    char *bare = trimmed(text_to_cstring(word));
    if (*bare == '\0')
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("kind must be 'failure', 'end' or the name of a maintenance, but is empty"));
    /* ASCII first, so that no locale's own rules make FAILURE another word. */
    bare = asc_tolower(bare, strlen(bare));
    char *name = str_tolower(bare, strlen(bare), DEFAULT_COLLATION_OID);
    if (strcmp(name, "end") == 0)
        return KIND_END;
    for (int kind = 0; kind < state->kind_count; kind++)
        if (strcmp(name, state->kinds[kind]) == 0)
            return kind;
    if (state->kind_count == MAX_KINDS)
        reject_size("the number of kinds of maintenance", MAX_KINDS, MAX_KINDS - 1);
    state->kinds[state->kind_count] = MemoryContextStrdup(state->events.context, name);
    return state->kind_count++;
}

static int kind_number(EventLog *state, const text *word)
{
    size_t length = VARSIZE_ANY_EXHDR(word);
    for (int i = 0; i <= state->kind_count; i++) {
        int kind = i < state->kind_count ? i : KIND_END;
        const text *known = state->spellings[kind];
        if (known && VARSIZE_ANY_EXHDR(known) == length &&
            memcmp(VARDATA_ANY(known), VARDATA_ANY(word), length) == 0)
            return kind;
    }
    int kind = fold_kind(state, word);
    if (!state->spellings[kind])
        state->spellings[kind] = memcpy(
            MemoryContextAlloc(state->events.context, VARSIZE_ANY(word)), word, VARSIZE_ANY(word));
    *state->needs_no_hint |= kind == KIND_FAILURE;
    return kind;
}

SQL_FUNCTION_WITHOUT_GSL(age_reduction_add)
{
    EventLog *state = buffered_state(fcinfo, sizeof(EventLog), sizeof(HistoryEvent));
    Args args = {.fcinfo = fcinfo, .next = 1};
    Datum asset = 0;
    Datum kind = 0;
    arg_datum(&args, &asset);
    double age = arg_number(&args, "age", RANGE_AGE);
    arg_datum(&args, &kind);
    Memory memory = arg_choice_or(&args, "memory", memory_words, MEMORY_TOTAL);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    if (args.missing)
        PG_RETURN_POINTER(state);

    if (state->events.count == 0)
        begin_state(state, fcinfo, memory, confidence);
    if (memory != state->memory || confidence != state->confidence)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be the same in every row of one fit",
                       memory != state->memory ? "memory" : "confidence"));
    HistoryEvent event = {kept_asset(&state->assets, &state->events, asset), age,
                          kind_number(state, DatumGetTextPP(kind))};
    *(HistoryEvent *)buffer_add(&state->events) = event;
    PG_RETURN_POINTER(state);
}

/* A kind's place in the result: failure first, then the rest by name. */
static int kind_place(const EventLog *state, int kind)
{
    if (kind == KIND_FAILURE || kind == KIND_END)
        return kind;
    int place = 1;
    for (int other = 1; other < state->kind_count; other++)
        place += strcmp(state->kinds[other], state->kinds[kind]) < 0;
    return place;
}

/* Numbers assets and kinds in sorted order, so that the order of the rows changes nothing. */
static History history_of(EventLog *state)
{
    size_t count = state->events.count;
    const HistoryEvent *rows = state->events.rows;
    int places[KIND_END + 1] = {[KIND_END] = KIND_END};
    for (int kind = 0; kind < state->kind_count; kind++)
        places[kind] = kind_place(state, kind);

    KeyedIndex *order = rows_by_asset(&state->assets, &state->events);
    HistoryEvent *events = host_resize(NULL, count, sizeof *events);
    for (size_t i = 0; i < count; i++) {
        const HistoryEvent *row = &rows[order[i].index];
        host_poll_sometimes(i);
        events[i] = (HistoryEvent){order[i].key, row->age, places[row->kind]};
    }
    pfree(order);
    History history = history_from_events(events, count, state->kind_count, state->memory);
    pfree(events);
    return history;
}

/* Work orders seldom call a failure by that name. */
static void hint_at_kinds(const EventLog *state)
{
    const char *names[MAX_KINDS] = {NULL};
    for (int kind = 1; kind < state->kind_count; kind++)
        names[kind_place(state, kind) - 1] = state->kinds[kind];
    ereport(NOTICE, errmsg("no row has the kind 'failure', so there is nothing to fit"),
            errhint("Does %s mean a failure? Then rename it, as in "
                    "CASE kind WHEN 'CM' THEN 'failure' ELSE kind END.",
                    list_choices(names)));
    *state->needs_no_hint = true;
}

static Datum kinds_datum(const EventLog *state)
{
    Datum names[MAX_KINDS];
    for (int kind = 0; kind < state->kind_count; kind++)
        names[kind_place(state, kind)] = CStringGetTextDatum(state->kinds[kind]);
    return PointerGetDatum(
        construct_array(names, state->kind_count, TEXTOID, -1, false, TYPALIGN_INT));
}

SQL_FUNCTION(age_reduction_fit_final)
{
    EventLog *state = (EventLog *)PG_GETARG_POINTER(0);
    if (state->events.count == 0)
        PG_RETURN_NULL();
    if (state->kind_count > 1 && !*state->needs_no_hint)
        hint_at_kinds(state);
    History history = history_of(state);
    AgeReductionFit fit = fit_age_reductions(&history, state->confidence);
    LifeModel model = weibull_model(fit.shape, fit.scale, 0);

    Row row;
    row_begin(&row, fcinfo);
    put_text(&row, status_name(fit.status));
    put_number(&row, fit.shape);
    put_number(&row, fit.scale);
    put_datum(&row, kinds_datum(state));
    if (fit.status == STATUS_OK) {
        put_datum(&row, vector_datum(fit.reductions, state->kind_count));
        put_datum(&row, vector_datum(fit.lower_bounds, state->kind_count));
        put_datum(&row, vector_datum(fit.upper_bounds, state->kind_count));
        put_number(&row, fit.log_likelihood);
        put_model(&row, &model);
    }
    return row_result(&row);
}
