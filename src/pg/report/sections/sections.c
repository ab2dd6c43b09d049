/* What several sections share. */
#include "pg/report/sections/sections.h"

Table begin_asset_table(const Page *page, const Report *report, const char *other_headings)
{
    Table table = begin_table(page, psprintf("Asset|Class||%s", other_headings));
    if (report->place_column)
        set_heading(&table, 2, report->place_column);
    return table;
}

void begin_asset_row(Table *table, const AssetName *asset)
{
    begin_table_row(table, NULL);
    name_cell(table, asset->id);
    name_cell(table, asset->asset_class);
    name_cell(table, asset->place);
}

char *source_of(const Report *report, const char *name)
{
    return report->schema ? psprintf("the view <code>%s.%s</code>", escaped(report->schema), name)
                          : psprintf("the function <code>fleet_%s</code>", name);
}

void note_cut_off(const Page *page, const Report *report, int shown, double total, const char *name)
{
    if (shown < total)
        put_html(page, "<p>These are the first %s of %s. The rest are in %s.</p>\n", figure(shown),
                 figure(total), source_of(report, name));
}
