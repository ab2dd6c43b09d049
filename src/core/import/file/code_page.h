/* Tells a file's code page by which one makes likely words of it. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_CODE_PAGE_H
#define RELIAMAINT_CORE_IMPORT_FILE_CODE_PAGE_H

#include "core/import/file/encoding.h"

#define MAX_CODE_PAGES 9

typedef struct CodePageGuess {
    bool is_partly_utf8;
    bool is_certain; /* of the first candidate */
    int count;
    const Encoding *candidates[MAX_CODE_PAGES]; /* the likely ones, or else all that fit */
    Span word;                                  /* in the content, to show the candidates by */
} CodePageGuess;

/* For content that is not valid UTF-8. */
CodePageGuess guess_code_page(Span content);

#endif
