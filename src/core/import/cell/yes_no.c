#include "core/import/cell/yes_no.h"

static const char ticks[] = "x ✓ ✔ √ ";
static const char yeses[] =
    "yes y true t 1 1.0 1,0 -1 on ja j wahr oui vrai si sí sì sim verdadero tak да 是 有 ";
static const char noes[] =
    "no n false f 0 0.0 0,0 off nein nee nej nei falsch non faux não nao falso nie нет 否 无 ";

static CellStatus parse_yes_no(Span cell, bool *value, bool *is_tick)
{
    PlainCell plain;
    CellStatus status = make_plain(cell, &plain);
    if (status != CELL_READ)
        return status;
    Span word = {plain.text, plain.length - (plain.text[plain.length - 1] == '.')};
    *is_tick = is_listed(word, ticks);
    *value = *is_tick || is_listed(word, yeses);
    return *value || is_listed(word, noes) ? CELL_READ : CELL_UNREADABLE;
}

CellStatus survey_yes_no(YesNoColumn *column, Span cell)
{
    bool value, is_tick;
    CellStatus status = parse_yes_no(cell, &value, &is_tick);
    column->has_ticks |= status == CELL_READ && is_tick;
    column->has_words |= status == CELL_READ && !is_tick;
    return status;
}

CellStatus yes_no_in_column(const YesNoColumn *column, Span cell, bool *value)
{
    bool is_tick;
    CellStatus status = parse_yes_no(cell, value, &is_tick);
    if (status != CELL_EMPTY || !column->has_ticks || column->has_words)
        return status;
    *value = false;
    return CELL_READ;
}
