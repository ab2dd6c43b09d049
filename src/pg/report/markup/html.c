#include "pg/report/markup/html.h"

#include "pg/support/xml_text.h"

#define LONGEST_NAME 80

char *escaped(const char *name)
{
    StringInfo text = makeStringInfo();
    append_xml_text(text, name ? name : "", LONGEST_NAME);
    return text->data;
}

char *capitalised(const char *text)
{
    char *copy = pstrdup(text ? text : "");
    if (*copy >= 'a' && *copy <= 'z')
        *copy = (char)(*copy - 'a' + 'A');
    return copy;
}

char *count_of(double count, const char *noun)
{
    return psprintf("%s %s%s", figure(count), noun, count == 1 ? "" : "s");
}

char *scaled_figure(double value, double from)
{
    double size = fabs(value);
    if (!(size >= from && size < 1e15))
        return figure(value);
    return size >= 0.9995e12  ? psprintf("%s trillion", figure(value / 1e12))
           : size >= 0.9995e9 ? psprintf("%s billion", figure(value / 1e9))
                              : psprintf("%s million", figure(value / 1e6));
}

void put_html(const Page *page, const char *format, ...)
{
    for (;;) {
        va_list arguments;
        va_start(arguments, format);
        int needed = appendStringInfoVA(page->html, format, arguments);
        va_end(arguments);
        if (needed == 0)
            return;
        enlargeStringInfo(page->html, needed);
    }
}

void begin_section(const Page *page, const char *id, const char *heading)
{
    put_html(page, "<section id=\"%s\">\n<h2>%s</h2>\n", id, heading);
}

void end_section(const Page *page)
{
    put_html(page, "</section>\n");
}
