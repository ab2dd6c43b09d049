#include "pg/life/regression/factor_value.h"

#include "catalog/pg_type.h"
#include "mb/pg_wchar.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "pg/support/args.h"

char *word_text(Word word)
{
    return pnstrdup(word.bytes, pg_mbcliplen(word.bytes, word.length, 100));
}

Datum words_datum(const Word *words, int count)
{
    Datum *elements = palloc0(count * sizeof *elements);
    bool *nulls = palloc(count * sizeof *nulls);
    for (int i = 0; i < count; i++) {
        nulls[i] = !words[i].bytes;
        if (words[i].bytes)
            elements[i] =
                PointerGetDatum(cstring_to_text_with_len(words[i].bytes, words[i].length));
    }
    return PointerGetDatum(construct_md_array(elements, nulls, 1, &count, (int[]){1}, TEXTOID, -1,
                                              false, TYPALIGN_INT));
}

Word positional_name(int place)
{
    char *name = psprintf("x%d", place + 1);
    return (Word){name, (int)strlen(name)};
}

JsonbContainer *factors_object(Datum datum)
{
    Jsonb *factors = DatumGetJsonbP(datum);
    if (!JB_ROOT_IS_OBJECT(factors))
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("factors must be a JSON object, but is %s",
                   JB_ROOT_IS_SCALAR(factors) ? "a single value" : "an array"),
            errhint("Name each factor, as in jsonb_build_object('maker', maker, 'load', load)."));
    return &factors->root;
}

FactorValue factor_value(Word name, const JsonbValue *value)
{
    FactorValue factor = {.name = name, .kind = FACTOR_CATEGORY};
    if (value->type == jbvNumeric) {
        factor.kind = FACTOR_NUMBER;
        factor.number = DatumGetFloat8(
            DirectFunctionCall1(numeric_float8_no_overflow, NumericGetDatum(value->val.numeric)));
        if (!isfinite(factor.number))
            reject_number(psprintf("factor \"%s\"", word_text(name)), factor.number, RANGE_FINITE);
    } else if (value->type == jbvString) {
        factor.level = (Word){value->val.string.val, value->val.string.len};
    } else if (value->type == jbvBool) {
        factor.level = value->val.boolean ? WORD("true") : WORD("false");
    } else if (value->type == jbvNull) {
        factor.kind = FACTOR_UNKNOWN;
    } else {
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("factor \"%s\" must be a number, a string or a boolean, but is an array or "
                       "an object",
                       word_text(name)));
    }
    return factor;
}
