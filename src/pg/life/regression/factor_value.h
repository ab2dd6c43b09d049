/* The value that one unit has for one factor, and how jsonb gives it. */
#ifndef RELIAMAINT_PG_LIFE_REGRESSION_FACTOR_VALUE_H
#define RELIAMAINT_PG_LIFE_REGRESSION_FACTOR_VALUE_H

#include "pg/support/glue.h"

#include "utils/jsonb.h"

/* Text that need not end in a zero byte. */
typedef struct Word {
    const char *bytes;
    int length;
} Word;

#define WORD(literal) ((Word){(literal), sizeof(literal) - 1})
#define INTERCEPT WORD("intercept")

typedef enum FactorKind {
    FACTOR_UNKNOWN,
    FACTOR_NUMBER,
    FACTOR_CATEGORY
} FactorKind;

typedef struct FactorValue {
    Word name;
    FactorKind kind; /* FACTOR_UNKNOWN for a null */
    double number;
    Word level;
} FactorValue;

static inline Word word_of_text(const text *value)
{
    return (Word){VARDATA_ANY(value), (int)VARSIZE_ANY_EXHDR(value)};
}

/* In byte order. */
static inline int compare_words(Word left, Word right)
{
    int order = memcmp(left.bytes, right.bytes, Min(left.length, right.length));
    return order != 0 ? order : left.length - right.length;
}

/* For a message: a long word is cut short. */
char *word_text(Word word);

/* A text[]; a word with no bytes is NULL. */
Datum words_datum(const Word *words, int count);

/* The name of the factor at that place in an array, counted from 0. */
Word positional_name(int place);

/* Raises unless the jsonb is an object. */
JsonbContainer *factors_object(Datum datum);

/* Raises for an array, an object, or a number beyond a float8. */
FactorValue factor_value(Word name, const JsonbValue *value);

#endif
