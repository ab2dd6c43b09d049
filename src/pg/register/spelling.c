#include "pg/register/spelling.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"
#include "utils/varlena.h"

#include "pg/import/utf8.h"

/* macOS stores an accent apart from its letter. */
static Span composed(Span utf8)
{
    bool has_accents = false;
    for (size_t i = 0; i < utf8.length; i++)
        has_accents |=
            utf8.bytes[i] == '\xcc' || utf8.bytes[i] == '\xe1' || utf8.bytes[i] == '\xe3';
    if (!has_accents || GetDatabaseEncoding() != PG_UTF8)
        return utf8;
    Datum word = PointerGetDatum(cstring_to_text_with_len(utf8.bytes, (int)utf8.length));
    return span_of_text(DatumGetTextPP(
        DirectFunctionCall2(unicode_normalize_func, word, CStringGetTextDatum("NFC"))));
}

char *folded(const char *word)
{
    const uint32 dotless_i = 0x131, final_sigma = 0x3c2;
    Span utf8 = composed(to_utf8(span_of(word)));
    char *key = palloc(utf8.length + 1);
    size_t length = 0;
    for (const char *at = utf8.bytes, *end = at + utf8.length; at < end;) {
        uint32 character = plain_character(next_character(&at, end));
        character = character == dotless_i ? 'i' : character + (character == final_sigma);
        if (character == NO_CHARACTER)
            key[length++] = at[-1];
        else if (character != ' ' || (length > 0 && key[length - 1] != ' '))
            length += put_character(key + length, character);
    }
    length -= length > 0 && key[length - 1] == ' ';
    length -= length > 1 && key[length - 1] == '.' && key[length - 2] != ' ';
    return from_utf8((Span){key, length});
}

char *column_key(const char *name)
{
    char *key = folded(name);
    for (char *at = key; (at = strpbrk(at, " -"));)
        *at = '_';
    return key;
}

char *id_key(const char *id)
{
    char *key = folded(id);
    key += key[0] == '\'' && is_digit(key[1]);
    char *end = key + strspn(key, "0123456789");
    if (end > key && (*end == '.' || *end == ',') && end[1] == '0' &&
        !end[1 + strspn(end + 1, "0")] && strlen(end) != 4)
        *end = '\0';
    while (key[0] == '0' && (is_digit(key[1]) || is_ascii_letter(key[1])))
        key++;
    return key;
}

/* A digit, a Chinese character or a short code, as in "HV cable", is a difference of meaning. */
static bool differs_in_meaning(Span name, Span other)
{
    size_t start = 0, tail = 0, shorter = Min(name.length, other.length);
    while (start < shorter && name.bytes[start] == other.bytes[start])
        start++;
    while (start + tail < shorter &&
           name.bytes[name.length - 1 - tail] == other.bytes[other.length - 1 - tail])
        tail++;
    size_t longest_word = 0;
    for (int side = 0; side < 2; side++) {
        Span text = side == 0 ? name : other;
        size_t from = start, to = text.length - tail;
        while (from > 0 && from < text.length && (text.bytes[from] & 0xc0) == 0x80)
            from--;
        for (size_t i = from; i < to; i++)
            if (is_digit(text.bytes[i]) || (unsigned char)text.bytes[i] >= 0xe3)
                return true;
        while (from > 0 && !strchr(" -", text.bytes[from - 1]))
            from--;
        while (to < text.length && !strchr(" -", text.bytes[to]))
            to++;
        longest_word = Max(longest_word, to - from);
    }
    return longest_word <= 4;
}

bool looks_like(const char *name, const char *other)
{
    const char *left = folded(name);
    const char *right = folded(other);
    int shorter = Min(pg_mbstrlen(left), pg_mbstrlen(right));
    int slips = (shorter >= 6) + (shorter >= 10);
    return slips > 0 && !differs_in_meaning(to_utf8(span_of(left)), to_utf8(span_of(right))) &&
           varstr_levenshtein_less_equal(left, (int)strlen(left), right, (int)strlen(right), 1, 1,
                                         1, slips, true) <= slips;
}

bool is_blank(const char *word)
{
    if (word && *word > ' ' && !IS_HIGHBIT_SET(*word))
        return false;
    return !word || *folded(word) == '\0';
}
