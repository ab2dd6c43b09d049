/* The core reads UTF-8, whatever the database's encoding. */
#ifndef RELIAMAINT_PG_IMPORT_UTF8_H
#define RELIAMAINT_PG_IMPORT_UTF8_H

#include "pg/support/glue.h"

#include "core/import/characters.h"

/* Neither raises an error: a character that the other side lacks becomes a question mark. */
Span to_utf8(Span text);
char *from_utf8(Span text);

static inline Span span_of(const char *text)
{
    return (Span){text, strlen(text)};
}

static inline Span span_of_text(const text *value)
{
    return (Span){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)};
}

/* The start of a text in the database's encoding, on one line, to quote in a message. */
char *excerpt(Span text);

#endif
