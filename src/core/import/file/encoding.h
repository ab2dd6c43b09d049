/* Turns a file's bytes into UTF-8, with the C library's conversions. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_ENCODING_H
#define RELIAMAINT_CORE_IMPORT_FILE_ENCODING_H

#include "core/import/characters.h"

typedef struct Encoding {
    const char *name; /* PostgreSQL's, where it has one */
    const char *iconv_name;
    const char *aliases;
} Encoding;

/* Ends with an entry whose name is NULL. */
extern const Encoding encodings[];

/* Ignores case and punctuation; NULL if there is none. */
const Encoding *encoding_named(const char *name);

typedef enum Conversion {
    CONVERSION_DONE,
    CONVERSION_INVALID, /* the text holds what came before the fault */
    CONVERSION_UNAVAILABLE
} Conversion;

/* The text is the content itself if that is UTF-8, and otherwise the host's memory. */
Conversion convert_to_utf8(const Encoding *encoding, Span content, Span *text);

#endif
