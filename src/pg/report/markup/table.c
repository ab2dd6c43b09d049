#include "pg/report/markup/table.h"

#include "core/numeric/scalar.h"
#include "pg/support/xml_text.h"

#define LONGEST_SENTENCE 300
#define NOTHING "&#8211;"

/* In characters. Longer names may break anywhere. */
enum {
    UNBROKEN_NAME = 16,
    SENTENCE_WIDTH = 24,
    CELL_PADDING = 2
};

static bool heads_figures(const char *heading)
{
    return *heading == '#' || *heading == '$';
}

static int longest_word(const char *text)
{
    size_t longest = 0;
    while (*text) {
        size_t length = strcspn(text, " ");
        longest = Max(longest, length);
        text += length + (text[length] == ' ');
    }
    return (int)Min(longest, UNBROKEN_NAME);
}

Table begin_table(const Page *page, const char *headings)
{
    Table table = {.page = page, .body = makeStringInfo()};
    for (bool more = true; more && table.columns < MAX_COLUMNS; table.columns++) {
        size_t length = strcspn(headings, "|");
        table.headings[table.columns] = pnstrdup(headings, length);
        table.widths[table.columns] = longest_word(table.headings[table.columns]);
        more = headings[length] == '|';
        headings += length + more;
    }
    return table;
}

void set_heading(Table *table, int column, const char *name)
{
    char *heading = capitalised(escaped(name));
    /* The space keeps a name's first character from being taken for a mark. */
    table->headings[column] = heads_figures(heading) ? psprintf(" %s", heading) : heading;
    table->widths[column] = longest_word(heading);
}

void begin_table_row(Table *table, const char *style)
{
    if (table->rows == table->unfolded_rows && table->rows > 0)
        appendStringInfoString(table->body, "</tbody><tbody class=\"more\">\n");
    appendStringInfoString(table->body, style ? psprintf("<tr class=\"%s\">", style) : "<tr>");
    table->rows++;
    table->column = 0;
}

static void add_cell(Table *table, const char *attributes, const char *html, size_t width)
{
    int column = table->column++;
    if (*table->headings[column]) {
        appendStringInfo(table->body, "<td%s>%s</td>", attributes, html);
        table->widths[column] = Max(table->widths[column], (int)width);
    }
    if (table->column == table->columns)
        appendStringInfoString(table->body, "</tr>\n");
}

void name_cell(Table *table, const char *name)
{
    flagged_cell(table, name, NULL);
}

void flagged_cell(Table *table, const char *name, const char *flag)
{
    const char *html = name ? escaped(name) : flag ? "" : NOTHING;
    size_t length = name ? strlen(name) : 1;
    if (flag)
        html = psprintf("%s <mark>%s</mark>", html, flag);
    add_cell(table, length > UNBROKEN_NAME ? " class=\"long\"" : "", html,
             Min(length, UNBROKEN_NAME) + (flag ? strlen(flag) + 2 : 0));
}

void sentence_cell(Table *table, const char *sentence)
{
    StringInfo text = makeStringInfo();
    append_xml_text(text, sentence ? sentence : "", LONGEST_SENTENCE);
    add_cell(table, " class=\"why\"", text->data, SENTENCE_WIDTH);
}

const char *cell_figure(double value)
{
    return isnan(value) ? NOTHING : scaled_figure(value, 1e12);
}

void figures_cell(Table *table, const char *figures)
{
    add_cell(table, " class=\"n\"", figures, strlen(figures));
}

void figure_cell(Table *table, double value)
{
    figures_cell(table, cell_figure(value));
}

void range_cell(Table *table, double value, double lower, double upper)
{
    if (isnan(lower) || isnan(upper)) {
        figure_cell(table, value);
        return;
    }
    const char *range = psprintf("(%s to %s)", cell_figure(lower), cell_figure(upper));
    add_cell(table, " class=\"n\"", psprintf("%s <small>%s</small>", cell_figure(value), range),
             strlen(cell_figure(value)) + strlen(range));
}

void bar_cell(Table *table, const char *figures, double share)
{
    add_cell(table,
             psprintf(" class=\"n bar\" style=\"--bar:%.0f%%\"",
                      isnan(share) ? 0 : 100 * clamp(share, 0, 1)),
             figures, strlen(figures));
}

/* On a card, each figure carries its heading. */
static void write_card_labels(const Table *table)
{
    for (int i = 0, shown = 0; i < table->columns; i++) {
        const char *heading = table->headings[i];
        shown += *heading != '\0';
        if (heads_figures(heading))
            put_html(table->page, "--c%d:'%s';", shown, heading + 1);
    }
}

static void write_heading(const Page *page, const char *heading)
{
    if (*heading == '$' && page->money_unit)
        put_html(page, "<th class=\"n\">%s<small>%s</small></th>", heading + 1, page->money_unit);
    else if (heads_figures(heading))
        put_html(page, "<th class=\"n\">%s</th>", heading + 1);
    else if (*heading)
        put_html(page, "<th%s>%s</th>", strlen(heading) > UNBROKEN_NAME ? " class=\"long\"" : "",
                 heading);
}

void end_table(Table *table)
{
    const Page *page = table->page;
    int width = 0;
    for (int i = 0; i < table->columns; i++)
        width += *table->headings[i] ? table->widths[i] + CELL_PADDING : 0;
    width = Min((width + WIDTH_STEP - 1) / WIDTH_STEP * WIDTH_STEP, WIDEST_TABLE);

    put_html(page, "<div class=\"table\"><table class=\"w%d\" style=\"", width);
    write_card_labels(table);
    put_html(page, "\">\n<thead><tr>");
    for (int i = 0; i < table->columns; i++)
        write_heading(page, table->headings[i]);
    put_html(page, "</tr></thead>\n<tbody>\n%s</tbody></table>", table->body->data);
    if (table->unfolded_rows > 0 && table->rows > table->unfolded_rows)
        put_html(page, "<label><input type=\"checkbox\"/> Show the other %s</label>",
                 figure(table->rows - table->unfolded_rows));
    put_html(page, "</div>\n");
}
