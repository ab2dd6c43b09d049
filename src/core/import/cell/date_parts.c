#include "core/import/cell/date_parts.h"

#include <math.h>
#include <string.h>

#define MAX_PART_DIGITS 17

/* English, German, French, Spanish, Italian, Portuguese and Dutch. */
static const char *const month_names[] = {
    "january januar jänner janvier enero gennaio janeiro januari ",
    "february februar février fevrier febrero febbraio fevereiro februari ",
    "march märz maerz mrz mars marzo março maart mrt ",
    "april avril abril aprile ",
    "may mai mayo maggio maio mei ",
    "june juni juin junio giugno junho ",
    "july juli juillet julio luglio julho ",
    "august août aout agosto augustus ",
    "september septembre septiembre settembre setembro ",
    "october oktober octobre octubre ottobre outubro ",
    "november novembre noviembre novembro ",
    "december dezember décembre decembre diciembre dicembre dezembro ",
};

static const char fillers[] =
    "t st nd rd th er º of de del at um uhr z utc gmt bst cet cest eet eest est edt cst cdt mst "
    "mdt pst pdt mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday "
    "sunday ";

typedef struct Splitter {
    const char *at;
    const char *end;
    DateParts *date;
    char separator;
    int half_day; /* 1 before noon, 2 after, or 0 */
} Splitter;

double as_fraction(DatePart part)
{
    return (double)part.value / pow(10, part.digits);
}

/* From three letters or more of its name; 0 if they fit no month, or two. */
static int month_named(Span word)
{
    int found = 0;
    for (int month = 1; month <= 12 && word.length >= 3; month++)
        for (const char *name = month_names[month - 1]; *name; name = strchr(name, ' ') + 1)
            if (*name == *word.bytes && strncmp(name, word.bytes, word.length) == 0) {
                if (found != 0 && found != month)
                    return 0;
                found = month;
            }
    return found;
}

static bool add_part(Splitter *splitter, int64_t value, int digits)
{
    DateParts *date = splitter->date;
    if (date->count == MAX_DATE_PARTS)
        return false;
    date->parts[date->count++] = (DatePart){value, digits, splitter->separator};
    splitter->separator = 0;
    return true;
}

static bool take_digits(Splitter *splitter)
{
    int64_t value = 0;
    int digits = 0;
    for (; is_digit(*splitter->at); splitter->at++)
        if (digits < MAX_PART_DIGITS) {
            value = 10 * value + (*splitter->at - '0');
            digits++;
        }
    return add_part(splitter, value, digits);
}

/* The index of the entry that the text goes on with, which is skipped; or -1. */
static int take_one_of(Splitter *splitter, const char *const *entries)
{
    for (int i = 0; entries[i]; i++)
        if (strncmp(splitter->at, entries[i], strlen(entries[i])) == 0) {
            splitter->at += strlen(entries[i]);
            return i;
        }
    return -1;
}

static bool take_half_day(Splitter *splitter)
{
    static const char *const words[] = {"am", "pm", "a.m.", "p.m.", "上午", "下午", NULL};
    int index = take_one_of(splitter, words);
    if (index >= 0) {
        splitter->half_day = 1 + index % 2;
        splitter->separator = ' ';
    }
    return index >= 0;
}

static bool take_word(Splitter *splitter)
{
    Span word = {splitter->at, 0};
    while (is_ascii_letter(word.bytes[word.length]) || word.bytes[word.length] & 0x80)
        word.length++;
    splitter->at += word.length;
    if (is_listed(word, fillers)) {
        splitter->separator = ' ';
        return true;
    }
    int month = month_named(word);
    return month != 0 && add_part(splitter, month, 0);
}

/* Years go digit by digit, as in 二〇一六; months and days count tens, as in 二十七. */
static bool take_chinese_numeral(Splitter *splitter)
{
    static const char *const numerals[] = {"〇", "一", "二", "三", "四", "五", "六",
                                           "七", "八", "九", "十", "零", NULL};
    int64_t value = 0;
    int digits = 0;
    bool after_ten = false;
    for (int index; digits < 4 && (index = take_one_of(splitter, numerals)) >= 0;) {
        if (index == 10)
            value = 10 * (value > 0 ? value : 1);
        else
            value = (after_ten ? value : 10 * value) + index % 11;
        after_ten = index == 10;
        digits = after_ten ? 2 : digits + (value > 99 || digits != 2);
    }
    return digits > 0 && add_part(splitter, value, digits);
}

static bool take_chinese(Splitter *splitter)
{
    static const char *const weeks[] = {"星期", "周", NULL};
    static const char *const units[] = {"年", "년", "月", "월", "日", "号", "일",
                                        "秒", "时", "時", "点", "分", NULL};
    static const char separators[] = "////    ::::";
    int unit = take_one_of(splitter, units);
    if (unit >= 0) {
        splitter->date->year_is_marked |= unit < 2;
        splitter->separator = separators[unit];
        return true;
    }
    if (take_one_of(splitter, weeks) < 0)
        return take_chinese_numeral(splitter);
    return splitter->at < splitter->end && next_character(&splitter->at, splitter->end) > 0x7f;
}

static bool take_next(Splitter *splitter)
{
    unsigned char next = *splitter->at;
    if (is_digit(next))
        return take_digits(splitter);
    if (strchr(" ./-:,+_'", next)) {
        if (next != ' ' || !splitter->separator)
            splitter->separator = (char)next;
        splitter->at++;
        return true;
    }
    if (take_half_day(splitter))
        return true;
    return next >= 0xe3 ? take_chinese(splitter) : take_word(splitter);
}

/* Rewrites 20160117081500 and 20160117T0815 as 20160117 08:15:00. */
static void expand_compact_time(DateParts *date)
{
    DatePart *parts = date->parts;
    if (date->count == 1 && (parts[0].digits == 12 || parts[0].digits == 14)) {
        int64_t scale = parts[0].digits == 12 ? 10000 : 1000000;
        parts[date->count++] = (DatePart){parts[0].value % scale, parts[0].digits - 8, ' '};
        parts[0] = (DatePart){parts[0].value / scale, 8, parts[0].before};
    }
    if (date->count < 2 || date->count > MAX_DATE_PARTS - 2 || parts[0].digits != 8 ||
        parts[1].before == '.' || (parts[1].digits != 4 && parts[1].digits != 6))
        return;
    int64_t time = parts[1].digits == 4 ? 100 * parts[1].value : parts[1].value;
    memmove(parts + 4, parts + 2, (date->count - 2) * sizeof *parts);
    parts[1] = (DatePart){time / 10000, 2, ' '};
    parts[2] = (DatePart){time / 100 % 100, 2, ':'};
    parts[3] = (DatePart){time % 100, 2, ':'};
    date->count += 2;
}

static bool is_short_number(const DateParts *date, int index, const char *separators)
{
    const DatePart *part = &date->parts[index];
    return index < date->count && part->digits >= 1 && part->digits <= 2 && part->before &&
           strchr(separators, part->before);
}

static int find_hour(const DateParts *date)
{
    for (int i = 1; i < 3; i++)
        if (is_short_number(date, i, " ,") && is_short_number(date, i + 1, ":"))
            return i;
    return is_short_number(date, 3, " ,-_:") ? 3 : date->count;
}

/* In minutes east of UTC, from +1, +01:00 or +0100. */
static int64_t take_offset(const DateParts *date, int *next)
{
    const DatePart *part = &date->parts[*next];
    if (*next == date->count || (part->before != '+' && part->before != '-') || part->digits == 0 ||
        part->digits > 4)
        return 0;
    int64_t minutes =
        part->digits > 2 ? part->value / 100 * 60 + part->value % 100 : part->value * 60;
    if (minutes > 15 * 60)
        return 0;
    if (is_short_number(date, ++*next, ":"))
        minutes += date->parts[(*next)++].value;
    return part->before == '+' ? minutes : -minutes;
}

/* Removes the time of day from the parts. Oracle and Db2 write it with points. */
static bool take_time(DateParts *date, int half_day)
{
    int first = find_hour(date);
    if (first == date->count)
        return half_day == 0;
    int next = first + 1;
    int64_t hour = date->parts[first].value;
    int64_t minute = is_short_number(date, next, ":.") ? date->parts[next++].value : 0;
    int64_t second = is_short_number(date, next, ":.") ? date->parts[next++].value : 0;
    double fraction = 0;
    if (next == first + 3 && next < date->count && date->parts[next].digits > 0 &&
        (date->parts[next].before == '.' || date->parts[next].before == ','))
        fraction = as_fraction(date->parts[next++]);
    if (half_day != 0 && hour <= 12)
        hour = hour % 12 + 12 * (half_day - 1);
    if (minute > 59 || second > 60 || hour * 3600 + minute * 60 + second > 86400)
        return false;
    minute -= take_offset(date, &next);
    date->microsecond = (hour * 3600 + minute * 60 + second) * 1000000 + llround(fraction * 1e6);
    memmove(date->parts + first, date->parts + next, (date->count - next) * sizeof(DatePart));
    date->count -= next - first;
    return true;
}

bool split_date(const PlainCell *plain, DateParts *date)
{
    Splitter splitter = {.at = plain->text, .end = plain->text + plain->length, .date = date};
    date->count = 0;
    date->year_is_marked = false;
    date->microsecond = 0;
    while (splitter.at < splitter.end)
        if (!take_next(&splitter))
            return false;
    if (date->count == 0 || date->parts[0].before == '-')
        return false;
    expand_compact_time(date);
    return take_time(date, splitter.half_day) && date->count <= 3;
}
