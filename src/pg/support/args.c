#include "pg/support/args.h"

#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"

static int hint_at_cause(double value, RangeHint hint)
{
    if (hint == HINT_DATES_REVERSED && value < 0)
        return errhint("Were the dates subtracted the wrong way round? "
                       "Take the later date minus the earlier one.");
    if (hint == HINT_ENTRY_AGE && value < 0)
        return errhint("A unit installed after records began enters at 0: write greatest(0, ...). "
                       "Or were the dates subtracted the wrong way round?");
    if (hint == HINT_PERCENTAGE && value > 1 && value <= 100)
        return errhint("For %g%%, write %g.", value, value / 100);
    return 0;
}

void reject_number(const char *name, double value, Range range)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("%s must be %s, but is %s", name, range.wording, number_text(value)),
            hint_at_cause(value, range.hint));
}

void reject_size(const char *what, double size, double limit)
{
    ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
            errmsg("%s is %.15g, above the limit of %.15g", what, size, limit));
}

static int check_count(const char *name, int count, int lowest, int limit)
{
    if (count < lowest)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be at least %d, but is %d", name, lowest, count));
    if (count > limit)
        reject_size(name, count, limit);
    return count;
}

int arg_count(Args *args, const char *name, int lowest, int limit)
{
    Datum datum;
    return arg_datum(args, &datum) ? check_count(name, DatumGetInt32(datum), lowest, limit)
                                   : lowest;
}

int arg_count_or(Args *args, const char *name, int lowest, int limit, int fallback)
{
    Datum datum;
    return arg_datum_if_given(args, &datum) ? check_count(name, DatumGetInt32(datum), lowest, limit)
                                            : fallback;
}

/* The length in bytes of the space at the start of text, or 0. */
static size_t space_length(const char *text)
{
    static const char *const wide_spaces[] = {"\u00a0", "\u3000", "\ufeff"};
    if (*text == ' ' || (*text >= '\t' && *text <= '\r'))
        return 1;
    if (IS_HIGHBIT_SET(*text) && GetDatabaseEncoding() == PG_UTF8)
        for (size_t i = 0; i < lengthof(wide_spaces); i++)
            if (strncmp(text, wide_spaces[i], strlen(wide_spaces[i])) == 0)
                return strlen(wide_spaces[i]);
    return 0;
}

char *trimmed(const char *word)
{
    while (space_length(word) > 0)
        word += space_length(word);
    const char *end = word;
    for (const char *at = word; *at;) {
        size_t space = space_length(at);
        at += space > 0 ? space : 1;
        if (space == 0)
            end = at;
    }
    return pnstrdup(word, end - word);
}

int find_choice(const char *word, const char *const *choices)
{
    char *bare = trimmed(word);
    int index = 0;
    while (choices[index] && pg_strcasecmp(bare, choices[index]) != 0)
        index++;
    pfree(bare);
    return choices[index] ? index : -1;
}

char *list_choices(const char *const *choices)
{
    StringInfoData list;
    initStringInfo(&list);
    for (int i = 0; choices[i]; i++)
        appendStringInfo(&list, "%s'%s'", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    return list.data;
}

int check_choice(const char *name, const char *word, const char *const *choices)
{
    int index = find_choice(word, choices);
    if (index < 0)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be %s, but is '%.*s'", name, list_choices(choices),
                       pg_mbcliplen(word, (int)strlen(word), 100), word));
    return index;
}

int arg_choice_or(Args *args, const char *name, const char *const *choices, int fallback)
{
    Datum datum;
    return arg_datum_if_given(args, &datum)
               ? check_choice(name, TextDatumGetCString(datum), choices)
               : fallback;
}
