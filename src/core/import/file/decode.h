/* From a file's bytes to its text, or to the reason why it has none. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_DECODE_H
#define RELIAMAINT_CORE_IMPORT_FILE_DECODE_H

#include "core/import/file/code_page.h"

typedef enum DecodeFault {
    DECODE_OK,
    DECODE_OTHER_FORMAT,
    DECODE_UNKNOWN_ENCODING,
    DECODE_MIXED_ENCODINGS,
    DECODE_INVALID_BYTES,
    DECODE_UNAVAILABLE
} DecodeFault;

typedef struct Decoded {
    DecodeFault fault;
    Span text; /* valid UTF-8, without a byte-order mark */
    const Encoding *encoding;
    const char *format;  /* what the file is instead, such as "a PDF document" */
    size_t line;         /* of the first invalid byte */
    CodePageGuess guess; /* if one was needed */
} Decoded;

/* The encoding may be NULL. A byte-order mark overrules it. */
Decoded decode_file(Span content, const Encoding *encoding);

#endif
