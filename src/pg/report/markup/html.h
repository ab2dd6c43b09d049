/* Writing HTML. Users' text reaches a page only through escaped and the cells of a table. */
#ifndef RELIAMAINT_PG_REPORT_MARKUP_HTML_H
#define RELIAMAINT_PG_REPORT_MARKUP_HTML_H

#include "pg/fleet/figures.h"

typedef struct Page {
    StringInfo html;
    const char *money_unit; /* escaped, or NULL */
} Page;

/* A name, cut short with an ellipsis so that a long one cannot swell the page. */
char *escaped(const char *name);

/* A copy, with its first letter in upper case if that is in ASCII. NULL gives "". */
char *capitalised(const char *text);

/* "1 action" or "2,000 actions". */
char *count_of(double count, const char *noun);

/* A figure, but from that size up in millions, billions or trillions. */
char *scaled_figure(double value, double from);

/* The heading is HTML. */
void begin_section(const Page *page, const char *id, const char *heading);
void end_section(const Page *page);
void put_html(const Page *page, const char *format, ...) pg_attribute_printf(2, 3);

void write_style(const Page *page);

#endif
