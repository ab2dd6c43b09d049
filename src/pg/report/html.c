#include "pg/report/html.h"

#include "mb/pg_wchar.h"

#define MAX_SHOWN_BYTES 240

void html_text(StringInfo page, const char *text)
{
    int length = (int)strlen(text);
    int shown = pg_mbcliplen(text, length, MAX_SHOWN_BYTES);
    for (int i = 0; i < shown; i++) {
        const char *entity = text[i] == '<'    ? "&lt;"
                             : text[i] == '>'  ? "&gt;"
                             : text[i] == '&'  ? "&amp;"
                             : text[i] == '"'  ? "&quot;"
                             : text[i] == '\'' ? "&#39;"
                                               : NULL;
        if (entity)
            appendStringInfoString(page, entity);
        else
            appendStringInfoChar(page, (unsigned char)text[i] < ' ' ? ' ' : text[i]);
    }
    if (shown < length)
        appendStringInfoString(page, "&hellip;");
}

void begin_table(StringInfo page, const char *headings)
{
    appendStringInfoString(page, "<div class=\"scroll\"><table>\n<thead><tr>");
    while (*headings) {
        bool of_figures = *headings == '#';
        headings += of_figures;
        int length = (int)strcspn(headings, "|");
        appendStringInfo(page, "<th%s>%.*s</th>", of_figures ? " class=\"figure\"" : "", length,
                         headings);
        headings += length + (headings[length] == '|');
    }
    appendStringInfoString(page, "</tr></thead>\n<tbody>\n");
}

void end_table(StringInfo page)
{
    appendStringInfoString(page, "</tbody></table></div>\n");
}

void begin_table_row(StringInfo page)
{
    appendStringInfoString(page, "<tr>");
}

void end_table_row(StringInfo page)
{
    appendStringInfoString(page, "</tr>\n");
}

void text_cell(StringInfo page, const char *style, const char *text)
{
    if (style)
        appendStringInfo(page, "<td class=\"%s\">", style);
    else
        appendStringInfoString(page, "<td>");
    html_text(page, text);
    appendStringInfoString(page, "</td>");
}

void figure_cell(StringInfo page, double value)
{
    text_cell(page, "figure", figure(value));
}
