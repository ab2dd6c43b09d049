/* Writing HTML. Users' text reaches a page only through html_text and the cell functions. */
#ifndef RELIAMAINT_PG_REPORT_HTML_H
#define RELIAMAINT_PG_REPORT_HTML_H

#include "pg/fleet/figures.h"

/* Escaped, and cut short with an ellipsis so that long names cannot swell the page. */
void html_text(StringInfo page, const char *text);

/* Headings are separated by "|". One that starts with "#" heads a column of figures. */
void begin_table(StringInfo page, const char *headings);
void end_table(StringInfo page);
void begin_table_row(StringInfo page);
void end_table_row(StringInfo page);
void text_cell(StringInfo page, const char *style, const char *text);
void figure_cell(StringInfo page, double value);

extern const char report_style[];

#endif
