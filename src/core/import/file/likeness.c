#include "core/import/file/likeness.h"

#include <string.h>

#define LATIN_END 0x250

static bool has_character(const char *list, uint32_t character)
{
    char bytes[5] = {0};
    put_character(bytes, character);
    return strstr(list, bytes) != NULL;
}

static bool is_latin_letter(uint32_t character)
{
    return is_ascii_letter(character) ||
           (character >= 0xc0 && character < 0x180 && character != 0xd7 && character != 0xf7);
}

static bool is_cyrillic(uint32_t character)
{
    return character >= 0x400 && character < 0x500;
}

static bool is_capital(uint32_t character)
{
    return lower_case(character) != character;
}

/* A character with its neighbours, which are 0 at the text's ends. */
typedef struct Window {
    const char *at;
    const char *end;
    uint32_t before, here, after;
} Window;

static bool slide(Window *window)
{
    bool had_more = window->after != 0 || window->at < window->end;
    window->before = window->here;
    window->here = window->after;
    window->after = window->at < window->end ? next_character(&window->at, window->end) : 0;
    return had_more;
}

/* The run is of characters beyond ASCII up to here, and may follow an ASCII letter. */
static bool is_odd_latin(const Window *w, int run, bool follows_letter)
{
    if (is_latin_letter(w->here))
        return run > 3 || (run >= 2 + follows_letter && !is_latin_letter(w->after)) ||
               (is_capital(w->here) && is_latin_letter(w->before) && !is_capital(w->before));
    if (has_character("\u00a0\u00ad’´‘–—·°×…®™µº“”", w->here))
        return run > 3;
    if (has_character("€£¥§©«»„±²³¼½¾ª•¿¡‰÷¢", w->here))
        return run > 3 || (is_latin_letter(w->after) &&
                           (is_latin_letter(w->before) || has_character("£¥³¼¾±", w->here)));
    return true;
}

static int count_foreign(const bool *is_used, const char *const *alphabets)
{
    int fewest = LATIN_END;
    for (; *alphabets; alphabets++) {
        int foreign = 0;
        for (uint32_t letter = 0x80; letter < LATIN_END; letter++)
            foreign += is_used[letter] && !has_character(*alphabets, letter);
        fewest = foreign < fewest ? foreign : fewest;
    }
    return fewest;
}

Likeness latin_likeness(Span text, const char *const *alphabets)
{
    Likeness likeness = {0};
    bool is_used[LATIN_END] = {false};
    int run = 0;
    bool follows_letter = false;
    for (Window w = {text.bytes, text.bytes + text.length, 0, 0, 0}; slide(&w);) {
        run = w.here < 0x80 ? 0 : run + 1;
        if (run == 0) {
            follows_letter = is_ascii_letter(w.here);
            continue;
        }
        likeness.characters++;
        likeness.oddities += is_odd_latin(&w, run, follows_letter);
        if (is_latin_letter(w.here))
            is_used[lower_case(w.here)] = true;
    }
    likeness.foreign_letters = count_foreign(is_used, alphabets);
    return likeness;
}

Likeness cyrillic_likeness(Span text)
{
    Likeness likeness = {0};
    int letters = 0, vowels = 0, capitals = 0;
    for (Window w = {text.bytes, text.bytes + text.length, 0, 0, 0}; slide(&w);) {
        if (w.here < 0x80)
            continue;
        likeness.characters++;
        if (!is_cyrillic(w.here)) {
            likeness.oddities += !has_character("\u00a0№«»–—°’", w.here);
            continue;
        }
        letters++;
        vowels += has_character("аеёиоуыэюяіїє", lower_case(w.here));
        capitals += is_capital(w.here);
        likeness.oddities += is_ascii_letter(w.before) || is_ascii_letter(w.after) ||
                             (is_capital(w.here) && is_cyrillic(w.before) && !is_capital(w.before));
    }
    /* Hebrew, Arabic and Greek come out as Cyrillic letters too, but not in these proportions. */
    if (letters < 4 || capitals == 0 || 4 * vowels < letters)
        likeness.oddities = likeness.characters;
    return likeness;
}

Likeness double_byte_likeness(Span text, CommonCodes common)
{
    Likeness likeness = {0};
    const unsigned char *bytes = (const unsigned char *)text.bytes;
    bool after_letter = false;
    for (size_t i = 0; i + 2 < text.length; i++) {
        unsigned char lead = bytes[i];
        if (lead < 0x80) {
            after_letter = is_ascii_letter(lead);
            continue;
        }
        bool is_common = (lead >= common.first_lead && lead <= common.last_lead) ||
                         (lead >= common.first_symbol && lead <= common.last_symbol);
        bool is_in_latin_word = after_letter && bytes[i + 2] < 0x80 &&
                                (is_ascii_letter(bytes[i + 1]) || is_ascii_letter(bytes[i + 2]));
        likeness.characters++;
        likeness.oddities += bytes[++i] < common.first_trail ||
                             (lead != common.latin_lead && (!is_common || is_in_latin_word));
        after_letter = false;
    }
    return likeness;
}
