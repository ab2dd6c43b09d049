#include "core/import/cell/cell.h"

CellStatus make_plain(Span cell, PlainCell *plain)
{
    size_t length = 0;
    if (cell.length > MAX_PADDED_BYTES)
        return CELL_UNREADABLE;
    for (const char *at = cell.bytes, *end = at + cell.length; at < end;) {
        if (length > MAX_PLAIN_BYTES)
            return CELL_UNREADABLE;
        if (*at > ' ' && *at < 'A') {
            plain->text[length++] = *at++;
            continue;
        }
        uint32_t character = plain_character(next_character(&at, end));
        if (character == NO_CHARACTER)
            return CELL_UNREADABLE;
        if (character != ' ' || (length > 0 && plain->text[length - 1] != ' '))
            length += put_character(plain->text + length, character);
    }
    length -= length > 0 && plain->text[length - 1] == ' ';
    plain->text[length] = '\0';
    plain->length = length;
    bool is_empty =
        length == 0 || (!is_digit(plain->text[0]) &&
                        is_listed((Span){plain->text, length}, "- -- null (null) \\n "));
    return is_empty ? CELL_EMPTY : CELL_READ;
}
