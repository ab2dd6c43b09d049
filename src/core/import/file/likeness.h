/* How much a sample of words looks like writing when it is read in one code page. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_LIKENESS_H
#define RELIAMAINT_CORE_IMPORT_FILE_LIKENESS_H

#include "core/import/characters.h"

/* The counts are of characters beyond ASCII. */
typedef struct Likeness {
    int characters;
    int oddities;
    int foreign_letters; /* different ones that the best-fitting alphabet lacks */
} Likeness;

/* For text in UTF-8. The alphabets have small letters only, and end with NULL. */
Likeness latin_likeness(Span text, const char *const *alphabets);
Likeness cyrillic_likeness(Span text);

/* The two-byte codes of everyday characters. */
typedef struct CommonCodes {
    unsigned char first_symbol, last_symbol; /* lead bytes */
    unsigned char first_lead, last_lead;
    unsigned char first_trail;
    unsigned char latin_lead; /* of accented Latin letters, or 0 */
} CommonCodes;

/* For text in the code page itself, which must be valid. */
Likeness double_byte_likeness(Span text, CommonCodes common);

#endif
