#include "pg/fleet/figures.h"

/* By hand, because printf would take a third of the time that ranking a large fleet does. */
static void append_digits(StringInfo text, int64 digits, int decimals)
{
    char buffer[40];
    char *start = buffer + sizeof buffer;
    for (int place = -decimals; digits > 0 || place <= 0; place++, digits /= 10) {
        if (place == 0 && decimals > 0)
            *--start = '.';
        else if (place > 0 && place % 3 == 0)
            *--start = ',';
        *--start = (char)('0' + digits % 10);
    }
    appendBinaryStringInfo(text, start, (int)(buffer + sizeof buffer - start));
}

static void append_figure(StringInfo text, double value)
{
    double size = fabs(value);
    if (isnan(value)) {
        appendStringInfoString(text, "n/a");
        return;
    }
    if (size >= 1e15 || (size > 0 && size < 1e-6)) {
        appendStringInfo(text, "%.3g", value);
        return;
    }
    int decimals = 0;
    for (; size > 0 && size < 100; decimals++)
        size *= 10;
    int64 digits = (int64)(size + 0.5);
    for (; decimals > 0 && digits % 10 == 0; decimals--)
        digits /= 10;
    if (value < 0)
        appendStringInfoChar(text, '-');
    append_digits(text, digits, decimals);
}

char *figure(double value)
{
    StringInfoData text;
    initStringInfo(&text);
    append_figure(&text, value);
    return text.data;
}

void append_phrase(StringInfo text, const char *pattern, const double *values)
{
    for (const char *mark; (mark = strchr(pattern, '#')); pattern = mark + 1) {
        appendBinaryStringInfo(text, pattern, (int)(mark - pattern));
        append_figure(text, *values++);
    }
    appendStringInfoString(text, pattern);
}
