/* Where the risk lies: by asset, by the user's own columns, and in overdue tests. */
#include "pg/report/sections/sections.h"

static const char *ranking_order(const char *strategy)
{
    static const char *const orders[][2] = {
        {"reliability", "the unsupplied energy that work on them could save"},
        {"economy", "what work on them could save beyond its cost"},
        {"cost_effectiveness", "the cost of each MWh that work on them could save"},
        {"whole_life", "what a year's delay to their work would cost"}};
    for (size_t i = 0; i < lengthof(orders); i++)
        if (strcmp(strategy, orders[i][0]) == 0)
            return orders[i][1];
    return "risk";
}

static void write_ranked(Table *table, const RankedLine *line, double highest_risk)
{
    begin_asset_row(table, &line->asset);
    figure_cell(table, floor(line->age));
    figure_cell(table, line->failures);
    bar_cell(table, cell_figure(line->risk), line->risk / highest_risk);
    if (line->action && !line->funded)
        flagged_cell(table, line->action, "not funded");
    else if (line->action && !isnan(line->year))
        name_cell(table, psprintf("%s, year %s", line->action, figure(line->year)));
    else
        name_cell(table, line->action ? line->action : "none planned");
    sentence_cell(table, capitalised(line->causes));
}

void write_ranking(const Page *page, const Report *report)
{
    double highest_risk = 0;
    ListCell *each;
    foreach (each, report->ranking.items)
        highest_risk = fmax(highest_risk, ((RankedLine *)lfirst(each))->risk);

    begin_section(page, "ranking", "Assets to watch");
    put_html(
        page, "<p>They are in order of %s. Failures and risk are for %s, if nothing is done.</p>\n",
        isnan(report->failures) ? "age" : ranking_order(report->strategy), coming(report->horizon));
    Table table = begin_asset_table(
        page, report,
        psprintf(
            "#Age|#Failures expected|%s|%s|What sets it apart", report->has_costs ? "$Risk" : "",
            report->decision.kind == NO_PLAN && !report->decision.unfunded.items ? "" : "Work"));
    table.unfolded_rows = 8;
    for (int i = 0; item_for(&table, LARGE_TABLE, report->ranking.items, i); i++)
        write_ranked(&table, list_nth(report->ranking.items, i), highest_risk);
    end_table(&table);
    note_cut_off(page, report, table.rows, report->ranking.total, "ranking");
    end_section(page);
}

static void write_breakdown(const Page *page, const Report *report, const Breakdown *breakdown)
{
    const AssetGroup *worst = linitial(breakdown->groups.items);
    put_html(page, "<div><h3>By %s</h3>\n", escaped(breakdown->column));
    Table table =
        begin_table(page, psprintf("|#Assets|%s|%s",
                                   report->has_costs ? "$Risk|$Risk per asset"
                                                     : "#Failures|#Failures per asset",
                                   report->decision.kind == NO_PLAN ? "" : "$Planned spend"));
    set_heading(&table, 0, breakdown->column);
    table.unfolded_rows = 8;
    const AssetGroup *group;
    for (int i = 0; (group = item_for(&table, SMALL_TABLE, breakdown->groups.items, i)); i++) {
        begin_table_row(&table, NULL);
        name_cell(&table, group->name ? group->name : "(not given)");
        figure_cell(&table, group->assets);
        bar_cell(&table, cell_figure(group->risk), group->risk / worst->risk);
        figure_cell(&table, group->risk / group->assets);
        figure_cell(&table, group->spend);
    }
    end_table(&table);
    note_cut_off(page, report, table.rows, breakdown->groups.total, "ranking");
    put_html(page, "</div>\n");
}

void write_breakdowns(const Page *page, const Report *report)
{
    if (!report->breakdowns)
        return;
    begin_section(page, "groups", "Where the risk lies");
    put_html(page,
             "<p>Risk is for %s, if nothing is done. A group can lead simply because its assets "
             "are older or matter more.</p>\n<div class=\"pair\">\n",
             coming(report->horizon));
    ListCell *each;
    foreach (each, report->breakdowns)
        write_breakdown(page, report, lfirst(each));
    put_html(page, "</div>\n");
    end_section(page);
}

void write_tests(const Page *page, const Report *report)
{
    const Testing *testing = &report->testing;
    if (testing->devices == 0)
        return;
    begin_section(page, "tests", "Tests overdue");
    APPEND_PHRASE(
        page->html,
        "<p>Devices that need routine tests: #. Overdue: #. Others due within a year: #.</p>\n",
        testing->devices, testing->overdue.total, testing->due_within_a_year);
    if (testing->overdue.items) {
        Table table = begin_asset_table(
            page, report, "#Last tested|#Due on|#Days overdue|#Chance that it has failed unseen");
        table.unfolded_rows = 5;
        const OverdueTest *test;
        for (int i = 0; (test = item_for(&table, LARGE_TABLE, testing->overdue.items, i)); i++) {
            double percent = 100 * test->failed_now_probability;
            begin_asset_row(&table, &test->asset);
            figures_cell(&table, test->last_tested_on ? test->last_tested_on : "no record");
            figures_cell(&table, test->due_on);
            figure_cell(&table, test->days_overdue);
            figures_cell(&table, psprintf(isnan(percent) ? "%s" : "%s%%", cell_figure(percent)));
        }
        end_table(&table);
        note_cut_off(page, report, table.rows, testing->overdue.total, "tests");
    }
    end_section(page);
}
