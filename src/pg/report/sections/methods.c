/* How the figures were made, and how to get the sections that are missing. */
#include "pg/report/sections/sections.h"

static void write_discounting(const Page *page, const Report *report)
{
    if (report->decision.kind == YEARLY_SCHEDULE)
        APPEND_PHRASE(page->html,
                      " Whole-life costs and costs of delay are discounted at #% a year. The "
                      "schedule's yearly figures are not discounted.",
                      100 * report->decision.discount_rate);
    if (report->discount_rate > 0)
        APPEND_PHRASE(page->html, " An asset's risk is discounted at #% a year.",
                      100 * report->discount_rate);
}

static void write_hint(const Page *page, bool missing, const char *wish, const char *step)
{
    if (missing)
        put_html(page, "<p><b>For %s,</b> %s.</p>\n", wish, step);
}

static void write_hints(const Page *page, const Report *report)
{
    const char *how = report->schema ? "" : ", and report on those views";
    write_hint(page, report->decision.kind == NO_PLAN, "a plan",
               "give a table of <code>actions</code> and their costs");
    write_hint(page, report->decision.kind == ONE_OFF_PLAN, "a schedule by year",
               psprintf("set <code>budgets</code> with <code>configure_fleet_views</code>%s", how));
    write_hint(page, !report->place_column, "risk by site or maker",
               psprintf("set <code>carry</code> with <code>configure_fleet_views</code>%s", how));
    write_hint(page, report->effects == 0, "what drives failures",
               "name columns or readings in <code>classes.risk_factors</code>");
    write_hint(page, !report->method_scores, "a test of the model on your own past",
               "run <code>fleet_validate</code>. It needs some years of failures on record");
}

void write_methods(const Page *page, const Report *report)
{
    begin_section(page, "methods", "How this page was made");
    put_html(
        page,
        "<p>Made by reliamaint. An asset's failure rate is its class's rate at its age, "
        "allowing for past maintenance, its size, its risk factors and its own record. Risk is "
        "the number of failures expected, times what each costs.");
    write_discounting(page, report);
    put_html(page, " The figures assume that the future resembles the records.</p>\n");
    write_hints(page, report);
    end_section(page);
}
