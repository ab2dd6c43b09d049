#include "pg/life/regression/term_values.h"

#include "catalog/pg_type.h"
#include "lib/stringinfo.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"

#include "pg/support/arrays.h"

enum {
    LEVELS_LISTED = 20
};

static void reject_level(const StoredFit *fit, int first, int end, Word level)
{
    const char *names[LEVELS_LISTED + 1] = {NULL};
    for (int i = 0; i < Min(end - first, LEVELS_LISTED); i++)
        names[i] = word_text(fit->levels[first + i]);
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("factor \"%s\" must be %s, but is '%s'", word_text(fit->terms[first]),
                   end - first > LEVELS_LISTED ? "one of the fit's levels" : list_choices(names),
                   word_text(level)));
}

/* Sets the terms of the factor that starts at `first`. False if its value is null. */
static bool set_factor(const StoredFit *fit, int first, JsonbContainer *object, double *values)
{
    Word name = fit->terms[first];
    JsonbValue item;
    if (!getKeyJsonValueFromContainer(object, name.bytes, name.length, &item))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("factors must have a value for \"%s\", but has none", word_text(name)));
    FactorValue value = factor_value(name, &item);
    if (value.kind == FACTOR_UNKNOWN)
        return false;
    bool is_category = fit->levels[first].bytes;
    if (is_category != (value.kind == FACTOR_CATEGORY))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("factor \"%s\" must be a %s, as it was in the fit", word_text(name),
                       is_category ? "string or a boolean" : "number"));
    if (!is_category) {
        values[first] = value.number;
        return true;
    }
    int end = factor_end(fit, first);
    int term = first;
    while (term < end && compare_words(fit->levels[term], value.level) != 0)
        term++;
    if (term == end)
        reject_level(fit, first, end, value.level);
    values[term] = 1;
    return true;
}

static bool read_object(const StoredFit *fit, JsonbContainer *object, double *values)
{
    bool is_complete = true;
    for (int first = 1; first < fit->estimate.term_count; first = factor_end(fit, first))
        is_complete &= set_factor(fit, first, object, values);
    return is_complete;
}

static Vector factors_array(Datum datum)
{
    LOCAL_FCINFO(call, 1);
    call->nargs = 1;
    call->args[0] = (NullableDatum){datum, false};
    Args args = args_begin(call);
    return arg_vector_with_nulls(&args, "factors", RANGE_FINITE);
}

static bool read_array(const StoredFit *fit, Vector numbers, double *values)
{
    int count = fit->estimate.term_count - 1;
    for (int i = 0; i < count; i++)
        if (fit->levels[i + 1].bytes || compare_words(fit->terms[i + 1], positional_name(i)) != 0)
            ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                    errmsg("factors must be a JSON object, as it was in the fit, but is an array"),
                    errhint("Name each factor, as in jsonb_build_object('%s', ...).",
                            word_text(fit->terms[1])));
    if (numbers.count != count)
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("factors must have the fit's length of %d, but has %d", count, numbers.count));
    bool is_complete = true;
    for (int i = 0; i < count; i++) {
        values[i + 1] = numbers.values[i];
        is_complete &= !isnan(numbers.values[i]);
    }
    return is_complete;
}

/* Only a JSON object has a colon after a quote. Text that is neither form is a wrong argument. */
static Datum parse_literal(Datum datum, FactorsForm *form)
{
    char *literal = TextDatumGetCString(datum);
    const char *quote = strchr(literal, '"');
    Datum parsed;
    *form = (quote && strchr(quote, ':')) || strcmp(literal, "{}") == 0 ? FORM_JSONB : FORM_ARRAY;
    MemoryContext caller = CurrentMemoryContext;
    PG_TRY();
    {
        parsed = OidInputFunctionCall(*form == FORM_JSONB ? F_JSONB_IN : F_ARRAY_IN, literal,
                                      FLOAT8OID, -1);
    }
    PG_CATCH();
    {
        if (ERRCODE_TO_CATEGORY(geterrcode()) != ERRCODE_DATA_EXCEPTION)
            PG_RE_THROW();
        MemoryContextSwitchTo(caller);
        FlushErrorState();
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("factors must be a JSON object or an array of numbers, but is '%s'",
                       word_text((Word){literal, (int)strlen(literal)})),
                errhint("Write '{\"maker\": \"B\", \"load\": 0.8}', or '{0.8, 20}'."));
    }
    PG_END_TRY();
    return parsed;
}

double *arg_term_values(Args *args, const StoredFit *fit, FactorsForm form)
{
    Datum datum;
    if (!arg_datum(args, &datum))
        return NULL;
    if (form == FORM_TEXT)
        datum = parse_literal(datum, &form);
    JsonbContainer *object = form == FORM_JSONB ? factors_object(datum) : NULL;
    Vector numbers = object ? (Vector){0} : factors_array(datum);
    if (args->missing)
        return NULL;
    double *values = palloc0(fit->estimate.term_count * sizeof *values);
    values[0] = 1;
    args->missing = object ? !read_object(fit, object, values) : !read_array(fit, numbers, values);
    return values;
}
