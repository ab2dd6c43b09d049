/* UTF-8 text, treated alike in every locale. */
#ifndef RELIAMAINT_CORE_IMPORT_CHARACTERS_H
#define RELIAMAINT_CORE_IMPORT_CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NO_CHARACTER UINT32_MAX

typedef struct Span {
    const char *bytes;
    size_t length;
} Span;

/* Steps over one character, or over one byte that begins none and gives NO_CHARACTER. */
uint32_t next_character(const char **at, const char *end);
/* Writes up to four bytes, and returns their number. */
size_t put_character(char *out, uint32_t character);
/* How many bytes at the start are valid UTF-8. */
size_t valid_utf8_length(Span text);

/* For the Latin, Greek and Cyrillic alphabets. The result never takes more bytes. */
uint32_t lower_case(uint32_t character);
/* White space and control characters, the no-break and zero-width spaces included. */
bool is_spacing(uint32_t character);
/* In lower case, with ASCII for full-width forms, dashes and every kind of spacing. */
uint32_t plain_character(uint32_t character);

static inline bool is_digit(uint32_t character)
{
    return character - '0' < 10;
}

static inline bool is_ascii_letter(uint32_t character)
{
    return (character | 0x20) - 'a' < 26;
}

/* Whether the word is in a list that has a space after each entry. */
bool is_listed(Span word, const char *list);

/* The line that the byte at this offset is on, from 1. */
size_t line_at(Span text, size_t offset);

#endif
