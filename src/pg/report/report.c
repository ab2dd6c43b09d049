/* fleet_report: the page's frame, its headline figures and its list of data issues. */
#include "pg/report/report.h"

#include "utils/builtins.h"

#include "core/support/host.h"
#include "core/numeric/key_order.h"
#include "pg/register/relation.h"

#define MAX_SHOWN_CLASSES 20

static void order_classes(Report *report)
{
    const Fleet *fleet = &report->call->fleet;
    SortKey *risks = NEW_ARRAY(SortKey, fleet->class_count);
    for (size_t i = 0; i < report->ranking.count; i++) {
        const RankedAsset *ranked = &report->ranking.assets[i];
        host_poll_sometimes(i);
        risks[ranked->state->asset->class_index].first += ranked->risk_cost;
    }
    report->class_order = order_by_keys(risks, fleet->class_count);
    report->shown_classes = Min(fleet->class_count, MAX_SHOWN_CLASSES);
}

static void write_tile(StringInfo page, double value, const char *label)
{
    appendStringInfo(page, "<div class=\"tile\"><b>%s</b>%s</div>\n", figure(value), label);
}

static void write_headline(const Report *report)
{
    StringInfo page = report->page;
    double failures = 0;
    double risk = 0;
    bool any_cost = false;
    for (size_t i = 0; i < report->ranking.count; i++) {
        host_poll_sometimes(i);
        failures += report->ranking.assets[i].prospect.failures;
        risk += report->ranking.assets[i].risk_cost;
        any_cost |= report->ranking.assets[i].state->asset->failure_cost != 1;
    }
    appendStringInfo(page, "<h1>Fleet risk report</h1>\n<p>As of %s, looking %s %s ahead.",
                     day_text(report->call->fleet.as_of), figure(report->horizon.length),
                     report->horizon.length == 1 ? "year" : "years");
    if (report->horizon.discount_rate > 0)
        APPEND_PHRASE(page, " Failure costs are discounted at #% a year.",
                      100 * report->horizon.discount_rate);
    appendStringInfo(page, " %s</p>\n<div class=\"tiles\">\n",
                     any_cost ? "Money is in the register's own unit."
                              : "No costs were given, so each failure counts as 1.");

    write_tile(page, report->ranking.count, "assets in service");
    write_tile(page, failures, "failures expected");
    if (any_cost)
        write_tile(page, risk, "risk: what they cost");
    if (OidIsValid(report->call->source.actions)) {
        double removed = 0;
        for (size_t i = 0; i < report->plan.count; i++)
            removed += report->plan.funded[i].option.value.risk_reduction;
        write_tile(page, report->plan.cost, "cost of the plan");
        write_tile(page, removed, "risk that it removes");
    }
    write_tile(page, report->call->issues.count, "data issues");
    appendStringInfoString(page, "</div>\n");
}

static int compare_issue_kinds(const void *left, const void *right, void *context)
{
    const IssueKind *a = left;
    const IssueKind *b = right;
    (void)context;
    int order = compare_doubles(b->count, a->count);
    order = order != 0 ? order : strcmp(a->problem.relation, b->problem.relation);
    return order != 0 ? order : strcmp(a->problem.name, b->problem.name);
}

static void write_issues(StringInfo page, Issues *issues)
{
    appendStringInfo(page, "<section>\n<h2>Data issues</h2>\n<p>%s</p>\n",
                     issues->count == 0 ? "None were found."
                                        : "The function fleet_issues lists each of them.");
    if (issues->count > 0) {
        sort_stable(issues->kinds, issues->kind_count, sizeof(IssueKind), compare_issue_kinds,
                    NULL);
        begin_table(page, "#Count|In|Problem|What was done|For example");
        for (int i = 0; i < issues->kind_count; i++) {
            const IssueKind *kind = &issues->kinds[i];
            begin_table_row(page);
            figure_cell(page, kind->count);
            text_cell(page, NULL, kind->problem.relation);
            text_cell(page, NULL, kind->problem.name);
            text_cell(page, NULL, kind->problem.treatment);
            text_cell(page, "why",
                      psprintf("%s%s%s", kind->example_id, *kind->example_id ? ": " : "",
                               kind->example_detail));
            end_table_row(page);
        }
        end_table(page);
    }
    appendStringInfoString(page, "</section>\n");
}

static void write_page(const Report *report)
{
    StringInfo page = report->page;
    appendStringInfo(page,
                     "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                     "<title>Fleet risk report, %s</title>\n<style>\n%s</style>\n</head>\n"
                     "<body>\n<main>\n",
                     day_text(report->call->fleet.as_of), report_style);
    write_headline(report);
    if (report->ranking.count == 0) {
        appendStringInfoString(page, "<section><h2>No assets are in service</h2></section>\n");
    } else {
        write_ranking(report);
        write_plan(report);
        write_forecast(report);
        write_classes(report);
    }
    write_issues(page, &report->call->issues);
    appendStringInfoString(
        page, "<footer><p>Made by reliamaint. An asset's failure rate is its class's rate at the "
              "age that it acts after maintenance, adjusted for its size and its own record. The "
              "figures assume that the future resembles the records.</p></footer>\n"
              "</main>\n</body>\n</html>");
}

SQL_FUNCTION(fleet_report)
{
    FleetCall *call = begin_fleet_call(fcinfo);
    Report report = {.page = makeStringInfo(), .call = call};
    report.horizon.length = arg_horizon(&call->args, 1);
    report.budget = arg_budget(&call->args);
    report.strategy = arg_strategy(&call->args);
    report.objective = arg_objective(&call->args);
    report.horizon.discount_rate = arg_discount_rate(&call->args);
    if (!open_fleet(call))
        PG_RETURN_NULL();

    if (OidIsValid(call->source.actions))
        report.plan = checked_plan(call, report.horizon, report.objective, report.budget);
    report.ranking = checked_ranking(call, report.horizon, report.strategy);
    order_classes(&report);
    write_page(&report);
    PG_RETURN_TEXT_P(cstring_to_text_with_len(report.page->data, report.page->len));
}
