/* The part of a stored fit that decides how assets and events are read. */
#include "pg/register/stored_fit/stored_fit.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"

#include "pg/register/days.h"

#define MAX_FIT_BYTES_IN_ALL 2e9

static const Problem not_a_fit = {"classes", "column of the wrong type", "column ignored"};

/* NULL for text that is something else, as an older table's column of this name may be. */
static Jsonb *fit_in(Loader *loader, const Record *record, int column, const char *name)
{
    Datum datum = record_datum(record, column);
    if (record->fields[column].type != JSONBOID) {
        const char *json = TextDatumGetCString(datum);
        if (json[strspn(json, " \t\r\n")] != '{' && record->fields[column].type != JSONOID) {
            if (!is_blank(json))
                add_issue(loader->issues, not_a_fit, NULL, "the fit of %s is not from fleet_fit",
                          name);
            return NULL;
        }
        datum = DirectFunctionCall1(jsonb_in, CStringGetDatum(json));
    }
    MemoryContext row_memory = MemoryContextSwitchTo(loader->memory);
    Jsonb *fit = DatumGetJsonbPCopy(datum);
    MemoryContextSwitchTo(row_memory);
    if ((loader->fit_bytes += VARSIZE(fit)) > MAX_FIT_BYTES_IN_ALL)
        reject_size("the length in bytes of all stored fits", loader->fit_bytes,
                    MAX_FIT_BYTES_IN_ALL);
    return fit;
}

static Typical read_typical(const FitNode *top)
{
    FitNode node = node_at(top, "typical");
    FitNode installed = node_at(&node, "installed_on");
    FitNode stand_ins = node_at(&node, "stand_in_dates");
    Typical typical = {.installed = installed.value.type == jbvNull ? NEVER : node_day(&installed)};
    read_members(&node, typical_members, &typical);
    for (int i = node_length(&stand_ins, STAND_IN_COUNT); i-- > 0;) {
        FitNode date = node_element(&stand_ins, i);
        int index = find_stand_in(node_day(&date));
        if (index < 0)
            reject_node(&date, "a date that can stand for an unknown one");
        typical.stand_ins |= 1U << index;
    }
    return typical;
}

static void name_the_class(void *name)
{
    errcontext("reading the stored fit of class %s", (const char *)name);
}

static void note_factors(Loader *loader, const FitNode *top, KnownClass *row)
{
    FitNode factors = node_at(top, "risk_factors");
    List *names = node_keys(&factors, MAX_RISK_FACTORS);
    ListCell *cell;
    row->factor_names = NIL;
    foreach (cell, names) {
        FitNode factor = node_at(&factors, lfirst(cell));
        int kind = stored_choice(&factor, "kind", stored_factor_kinds);
        MemoryContext row_memory = MemoryContextSwitchTo(loader->memory);
        row->factor_names = lappend(row->factor_names, pstrdup(lfirst(cell)));
        row->factor_kinds = lappend_int(row->factor_kinds, kind);
        MemoryContextSwitchTo(row_memory);
    }
}

void read_fit_header(Loader *loader, const Record *record, int column, KnownClass *row)
{
    const char *name = row->asset_class.name;
    if (loader->source->ignores_fits || !record_has(record, column))
        return;
    ErrorContextCallback context = {error_context_stack, name_the_class, pstrdup(name)};
    error_context_stack = &context;
    row->fit = fit_in(loader, record, column, name);
    error_context_stack = context.previous;
    if (!row->fit)
        return;

    FitNode top = top_node(row->fit, name);
    double format = stored_number(&top, "format", 1, 1e9);
    if (format != FIT_FORMAT)
        reject_fit(name, psprintf("has format version %g, but this release of reliamaint reads "
                                  "only version %d",
                                  format, FIT_FORMAT));
    bool repairable = stored_boolean(&top, "repairable");
    if (row->says_repairable && repairable != row->asset_class.repairable)
        reject_fit(name, psprintf("was made with repairable %s, which has changed since",
                                  repairable ? "true" : "false"));
    row->asset_class.repairable = repairable;
    row->asset_class.typical = read_typical(&top);
    note_factors(loader, &top, row);
}

int stored_factor_kind(const Loader *loader, const char *name)
{
    int kind = NOT_FOUND;
    for (size_t k = 0; k < loader->class_names.folded.count; k++) {
        const KnownClass *known = &loader->known_classes[k];
        host_poll();
        for (int i = 0; i < list_length(known->factor_kinds); i++)
            if (strcmp(list_nth(known->factor_names, i), name) == 0)
                kind = Max(kind, list_nth_int(known->factor_kinds, i));
    }
    return kind;
}
