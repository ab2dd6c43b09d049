#include "core/import/characters.h"

#include <string.h>

#include "core/support/host.h"

uint32_t next_character(const char **at, const char *end)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*at)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    int more = (bytes[0] >= 0xc0) + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    if (more == 0 || bytes[0] > 0xf4 || end - *at < more)
        return NO_CHARACTER;
    uint32_t character = bytes[0] & (0x3f >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return NO_CHARACTER;
        character = character << 6 | (bytes[i] & 0x3f);
    }
    if (character < smallest[more] || character > 0x10ffff || character >> 11 == 0xd800 >> 11)
        return NO_CHARACTER;
    *at += more;
    return character;
}

size_t put_character(char *out, uint32_t character)
{
    static const unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
    int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    out[0] = (char)(leads[more] | character >> 6 * more);
    for (int i = 1; i <= more; i++)
        out[i] = (char)(0x80 | (character >> 6 * (more - i) & 0x3f));
    return more + 1;
}

size_t valid_utf8_length(Span text)
{
    const char *at = text.bytes;
    const char *end = at + text.length;
    for (size_t step = 1; at < end; step++) {
        uint64_t eight = UINT64_MAX;
        host_poll_sometimes(step);
        if (end - at >= 8)
            memcpy(&eight, at, 8);
        if ((eight & UINT64_C(0x8080808080808080)) == 0)
            at += 8;
        else if (next_character(&at, end) == NO_CHARACTER)
            return at - 1 - text.bytes;
    }
    return text.length;
}

uint32_t lower_case(uint32_t character)
{
    /* With a shift of 1, capitals and small letters take turns. */
    static const struct {
        uint32_t first, last;
        int shift;
    } capitals[] = {
        {'A', 'Z', 32},       {0xc0, 0xd6, 32},    {0xd8, 0xde, 32},    {0x100, 0x12e, 1},
        {0x130, 0x130, -199}, {0x132, 0x136, 1},   {0x139, 0x147, 1},   {0x14a, 0x176, 1},
        {0x178, 0x178, -121}, {0x179, 0x17d, 1},   {0x1a0, 0x1a4, 1},   {0x1af, 0x1af, 1},
        {0x1cd, 0x1db, 1},    {0x1f8, 0x21e, 1},   {0x386, 0x386, 38},  {0x388, 0x38a, 37},
        {0x38c, 0x38c, 64},   {0x38e, 0x38f, 63},  {0x391, 0x3a1, 32},  {0x3a3, 0x3ab, 32},
        {0x400, 0x40f, 80},   {0x410, 0x42f, 32},  {0x460, 0x480, 1},   {0x48a, 0x4be, 1},
        {0x4d0, 0x52e, 1},    {0x1e00, 0x1e94, 1}, {0x1ea0, 0x1efe, 1}, {0xff21, 0xff3a, 32}};
    for (size_t i = 0; i < COUNT_OF(capitals) && character >= capitals[i].first; i++)
        if (character <= capitals[i].last &&
            (capitals[i].shift != 1 || (character - capitals[i].first) % 2 == 0))
            return character + capitals[i].shift;
    return character;
}

bool is_spacing(uint32_t character)
{
    return character <= ' ' || character == 0xa0 || (character >= 0x2000 && character <= 0x200b) ||
           character == 0x200e || character == 0x200f || character == 0x202f ||
           character == 0x3000 || character == 0xfeff;
}

uint32_t plain_character(uint32_t character)
{
    if (character >= 0xff01 && character <= 0xff5e)
        character -= 0xff01 - '!';
    if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212)
        return '-';
    if (character == 0x2019)
        return '\'';
    return is_spacing(character) ? ' ' : lower_case(character);
}

bool is_listed(Span word, const char *list)
{
    if (word.length == 0 || *word.bytes == '\0')
        return false;
    for (const char *at = list; (at = strchr(at, *word.bytes)); at++)
        if ((at == list || at[-1] == ' ') && strcspn(at, " ") == word.length &&
            memcmp(at, word.bytes, word.length) == 0)
            return true;
    return false;
}

size_t line_at(Span text, size_t offset)
{
    size_t line = 1;
    for (size_t i = 0; i < offset; i++) {
        host_poll_sometimes(i);
        line += text.bytes[i] == '\r' ||
                (text.bytes[i] == '\n' && (i == 0 || text.bytes[i - 1] != '\r'));
    }
    return line;
}
