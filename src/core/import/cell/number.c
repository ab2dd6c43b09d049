#include "core/import/cell/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each entry holds signs that may mean one currency. */
static const char *const currencies[] = {
    "$ us$ usd a$ aud c$ cad nz$ nzd hk$ hkd s$ sgd mxn ",
    "€ eur euro euros ",
    "£ gbp ",
    "¥ ￥ 元 円 rmb cny jpy ",
    "chf fr. sfr ",
    "kr kr. sek nok dkk ",
    "₹ rs rs. inr ",
    "r$ brl ",
    "zł pln ",
    "kč czk ",
    "₽ руб руб. rub ",
    "₩ ￦ krw ",
    "₺ try ",
    "zar ",
    "huf ",
};

/* A cell taken apart. The digits still have their marks. */
typedef struct Numeral {
    Span digits;
    int exponent;
    int signs;
    bool is_negative;
    bool is_scaled;
    uint32_t currency;
} Numeral;

static bool skip(const char **at, const char *word)
{
    size_t length = strlen(word);
    bool found = strncmp(*at, word, length) == 0;
    *at += found ? length : 0;
    return found;
}

static bool take_currency(const char **at, Numeral *numeral)
{
    Span word = {*at, strcspn(*at, "0123456789 +-()")};
    for (size_t i = 0; i < COUNT_OF(currencies) && !numeral->currency; i++)
        if (is_listed(word, currencies[i])) {
            numeral->currency = 1U << i;
            *at += word.length;
            return true;
        }
    return false;
}

/* One thing that may stand on either side of the digits. SAP puts the minus sign last. */
static bool take_affix(const char **at, Numeral *numeral)
{
    if (**at != '-' && **at != '+')
        return skip(at, " ") || take_currency(at, numeral);
    numeral->is_negative = *(*at)++ == '-';
    return ++numeral->signs == 1;
}

static bool take_scale(const char **at, Numeral *numeral)
{
    int exponent = skip(at, "%") ? -2 : skip(at, "万") ? 4 : skip(at, "亿") ? 8 : 0;
    numeral->exponent += exponent;
    numeral->is_scaled = exponent != 0;
    return numeral->is_scaled;
}

static void take_exponent(const char **at, Numeral *numeral)
{
    const char *text = *at;
    if (text[0] != 'e' || !is_digit(text[1 + (text[1] == '-' || text[1] == '+')]))
        return;
    char *end;
    numeral->exponent = (int)fmax(-9999, fmin(9999, (double)strtol(text + 1, &end, 10)));
    *at = end;
}

static bool starts_digits(const char *at)
{
    return is_digit(at[0]) || ((at[0] == '.' || at[0] == ',') && is_digit(at[1]));
}

static bool take_apart(PlainCell *plain, Numeral *numeral)
{
    const char *at = plain->text;
    *numeral = (Numeral){0};
    /* Accountants bracket what is negative. */
    if (*at == '(' && plain->text[plain->length - 1] == ')') {
        plain->text[plain->length - 1] = '\0';
        numeral->is_negative = true;
        numeral->signs = 1;
        at++;
    }
    while (!starts_digits(at))
        if (!take_affix(&at, numeral))
            return false;
    numeral->digits.bytes = at;
    while (is_digit(*at) || (*at && strchr(".,' ", *at) && is_digit(at[1])))
        at++;
    numeral->digits.length = at - numeral->digits.bytes;
    take_exponent(&at, numeral);
    /* A whole amount, as in 120,- */
    if (!skip(&at, ",--") && !skip(&at, ",-") && !skip(&at, ".--"))
        skip(&at, ".-");
    while (*at)
        if ((numeral->is_scaled || !take_scale(&at, numeral)) && !take_affix(&at, numeral))
            return false;
    return true;
}

/* Groups of three with one kind of separator; in India those before the last have two digits. */
static bool is_well_grouped(Span whole)
{
    size_t first = 0;
    while (first < whole.length && is_digit(whole.bytes[first]))
        first++;
    if (first == whole.length)
        return true;
    if (first == 0 || first > 3 || whole.bytes[0] == '0')
        return false;
    size_t size = 0;
    for (size_t i = first + 1; i < whole.length; i++) {
        if (is_digit(whole.bytes[i]))
            size++;
        else if (whole.bytes[i] == whole.bytes[first] &&
                 (size == 3 || (size == 2 && whole.bytes[i] == ',' && first <= 2)))
            size = 0;
        else
            return false;
    }
    return size == 3;
}

static bool fits_mark(Span digits, char mark)
{
    const char *fraction = memchr(digits.bytes, mark, digits.length);
    size_t whole = fraction ? (size_t)(fraction - digits.bytes) : digits.length;
    for (size_t i = whole + 1; i < digits.length; i++)
        if (!is_digit(digits.bytes[i]))
            return false;
    return is_well_grouped((Span){digits.bytes, whole});
}

static double value_with_mark(const Numeral *numeral, char mark)
{
    /* With no decimal mark in it, strtod reads the text alike in every locale. */
    char text[MAX_PLAIN_BYTES + 20];
    size_t length = 0;
    int exponent = numeral->exponent;
    bool in_fraction = false;
    double whole = 0;
    for (size_t i = 0; i < numeral->digits.length; i++) {
        char digit = numeral->digits.bytes[i];
        in_fraction |= digit == mark;
        if (!is_digit(digit))
            continue;
        text[length++] = digit;
        whole = 10 * whole + (digit - '0');
        exponent -= in_fraction;
    }
    /* Both sides of this division are exact, so its result is rounded correctly. */
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    if (length <= 15 && exponent <= 0 && -exponent < (int)COUNT_OF(powers))
        return whole / powers[-exponent];
    snprintf(text + length, sizeof text - length, "e%d", exponent);
    return strtod(text, NULL);
}

static CellStatus parse_number(Span cell, PlainCell *plain, Numeral *numeral, Evidence *evidence)
{
    CellStatus status = make_plain(cell, plain);
    if (status != CELL_READ)
        return status;
    if (!take_apart(plain, numeral))
        return CELL_UNREADABLE;
    Span digits = numeral->digits;
    bool point = fits_mark(digits, '.');
    bool comma = fits_mark(digits, ',');
    if (point != comma)
        *evidence = point ? EVIDENCE_FIRST : EVIDENCE_SECOND;
    else if (memchr(digits.bytes, '.', digits.length) || memchr(digits.bytes, ',', digits.length))
        *evidence = EVIDENCE_TWO_WAYS;
    else
        *evidence = EVIDENCE_NONE;
    return point || comma ? CELL_READ : CELL_UNREADABLE;
}

CellStatus survey_number(NumberColumn *column, Span cell, Evidence *evidence)
{
    PlainCell plain;
    Numeral numeral;
    CellStatus status = parse_number(cell, &plain, &numeral, evidence);
    if (status != CELL_READ) {
        *evidence = EVIDENCE_NONE;
        return status;
    }
    Span digits = numeral.digits;
    column->cells[*evidence]++;
    column->currencies |= numeral.currency;
    column->has_leading_zeros |=
        digits.length > 1 && digits.bytes[0] == '0' && is_digit(digits.bytes[1]);
    return status;
}

bool settle_numbers(NumberColumn *column)
{
    int64_t points = column->cells[EVIDENCE_FIRST];
    int64_t commas = column->cells[EVIDENCE_SECOND];
    int64_t open = column->cells[EVIDENCE_TWO_WAYS];
    if (points > 0 && are_strays(commas, points + commas))
        column->mark = MARK_POINT;
    else if (commas > 0 && are_strays(points, points + commas))
        column->mark = MARK_COMMA;
    return column->mark != MARK_UNKNOWN ||
           are_strays(open, open + points + commas + column->cells[EVIDENCE_NONE]);
}

CellStatus number_in_column(const NumberColumn *column, Span cell, double *value)
{
    PlainCell plain;
    Numeral numeral;
    Evidence evidence;
    CellStatus status = parse_number(cell, &plain, &numeral, &evidence);
    if (status != CELL_READ)
        return status;
    if (column->mark == MARK_UNKNOWN && evidence == EVIDENCE_TWO_WAYS)
        return CELL_TWO_WAYS;
    if (evidence == (column->mark == MARK_POINT ? EVIDENCE_SECOND : EVIDENCE_FIRST) &&
        column->mark != MARK_UNKNOWN)
        return CELL_UNREADABLE;
    bool has_comma = column->mark == MARK_COMMA || evidence == EVIDENCE_SECOND;
    double size = value_with_mark(&numeral, has_comma ? ',' : '.');
    *value = numeral.is_negative ? 0 - size : size;
    return isfinite(size) ? CELL_READ : CELL_UNREADABLE;
}
