/* A table that knows how wide it must be, and turns into a list of cards where it cannot fit. */
#ifndef RELIAMAINT_PG_REPORT_MARKUP_TABLE_H
#define RELIAMAINT_PG_REPORT_MARKUP_TABLE_H

#include "pg/report/markup/html.h"

#define MAX_COLUMNS 10

/* The style sheet has a rule for each multiple of this many characters, up to the widest. */
#define WIDTH_STEP 12
#define WIDEST_TABLE 132

typedef struct Table {
    const Page *page;
    StringInfo body;
    const char *headings[MAX_COLUMNS];
    int widths[MAX_COLUMNS]; /* in characters */
    int columns;
    int column;
    int rows;
    int unfolded_rows; /* if set, a screen shows the later ones only on request */
} Table;

/*
 * Headings are HTML, separated by "|". One that starts with "#" heads figures, and with "$" money.
 * An empty one stands for a column that is left out, though each row still gives its cell.
 */
Table begin_table(const Page *page, const char *headings);
/* Heads a column of names with the name of a user's column. */
void set_heading(Table *table, int column, const char *name);
void end_table(Table *table);

/* The style may be NULL. A row ends with its last cell. */
void begin_table_row(Table *table, const char *style);
void name_cell(Table *table, const char *name);
void sentence_cell(Table *table, const char *sentence);
void flagged_cell(Table *table, const char *name, const char *flag);
void figure_cell(Table *table, double value);
void figures_cell(Table *table, const char *figures);
void range_cell(Table *table, double value, double lower, double upper);
/* Figures over a bar that fills this share of the cell. */
void bar_cell(Table *table, const char *figures, double share);

const char *cell_figure(double value);

#endif
