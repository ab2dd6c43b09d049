/* The top of the page: the decision in a few sentences and figures. */
#include "pg/report/sections/sections.h"

#define LARGEST_TILE_FIGURE 1e7

static char *rounded(double value)
{
    return scaled_figure(value, LARGEST_TILE_FIGURE);
}

static Scenario idle_totals(const Report *report)
{
    return report->decision.kind == NO_PLAN
               ? (Scenario){.failures = report->failures, .risk = report->risk}
               : report->decision.idle;
}

static void write_tile(const Page *page, const char *style, double value, const char *unit,
                       const char *label)
{
    if (!isnan(value))
        put_html(page, "<div class=\"%s\"><b>%s</b> %s<span>%s</span></div>\n", style,
                 rounded(value), unit ? unit : "", label);
}

static void write_tiles(const Page *page, const Report *report)
{
    const Decision *decision = &report->decision;
    const char *unit = page->money_unit;
    put_html(page, "<div class=\"tiles\">\n");
    if (decision->chosen.jobs == 0) {
        write_tile(page, "tile", idle_totals(report).failures, NULL, "failures expected");
        if (report->has_costs)
            write_tile(page, "tile", idle_totals(report).risk, unit, "risk: what they cost");
    } else {
        write_tile(page, "tile", decision->chosen.spend, unit,
                   psprintf("for %s", count_of(decision->chosen.jobs, "action")));
        write_tile(page, "tile", decision->chosen.risk, unit, "risk with this work");
        write_tile(page, "tile", decision->idle.risk, unit, "risk without it");
    }
    if (decision->unfunded.total > 0)
        write_tile(page, "tile due", decision->unfunded_cost, unit, "due but not funded");
    if (report->testing.devices > 0)
        write_tile(page, report->testing.overdue.total > 0 ? "tile due" : "tile",
                   report->testing.overdue.total, NULL,
                   report->testing.overdue.total == 1 ? "test overdue" : "tests overdue");
    put_html(page, "</div>\n");
}

static void write_lead(const Page *page, const Report *report)
{
    const Decision *decision = &report->decision;
    const char *period = coming(plan_period(report));
    put_html(page, "<p class=\"lead\">");
    if (isnan(report->failures)) {
        put_html(page, "With no failures on record and no model given, risk cannot be estimated.");
    } else if (decision->chosen.jobs == 0) {
        put_html(page, "If nothing is done, expect %s in %s.",
                 count_of(idle_totals(report).failures, "failure"), period);
    } else {
        put_html(page, "The %s cuts the failures expected in %s from %s to %s",
                 decision->kind == YEARLY_SCHEDULE ? "schedule" : "plan", period,
                 rounded(decision->idle.failures), rounded(decision->chosen.failures));
        double share = 1 - decision->chosen.risk / decision->idle.risk;
        if (report->has_costs && share >= 0.001)
            put_html(page, ", and their cost (the risk) by %s%%",
                     figure(share < 0.1 ? round(1000 * share) / 10 : round(100 * share)));
        put_html(page, ".");
        if (decision->chosen.backlog < decision->idle.backlog)
            put_html(
                page,
                " The gain lasts beyond that period. It leaves %s of work overdue, instead of %s.",
                rounded(decision->chosen.backlog), rounded(decision->idle.backlog));
    }
    if (decision->unfunded.total > 0)
        put_html(page, " Work that is due on %s is not funded.",
                 count_of(decision->unfunded.total, "asset"));
    put_html(page, "</p>\n");
}

static void warn_of_serious_issue(const Page *page, const Report *report)
{
    const DataIssue *worst = report->issues ? linitial(report->issues) : NULL;
    if (worst && worst->severity && strcmp(worst->severity, "serious") == 0)
        put_html(page,
                 "<p class=\"alert\"><b>Check the data before you act.</b> It has a serious issue, "
                 "&#8220;%s&#8221;, so these figures may be wrong. See <a href=\"#issues\">Data "
                 "issues</a>.</p>\n",
                 escaped(worst->problem));
}

void write_headline(const Page *page, const Report *report)
{
    put_html(page, "<header>\n<h1>%s</h1>\n<p>As of %s, for %s in service. ",
             escaped(report->title), report->as_of, count_of(report->ranking.total, "asset"));
    if (report->has_costs)
        put_html(page, "Money is in %s.",
                 page->money_unit ? page->money_unit : "the register's own unit");
    else if (!isnan(report->risk))
        put_html(page, "No costs of failure were given, so each failure counts as 1.");
    put_html(page, "</p>\n");
    warn_of_serious_issue(page, report);
    if (report->ranking.total == 0) {
        put_html(page, "<p class=\"lead\">No assets are in service.</p>\n");
    } else {
        write_lead(page, report);
        write_tiles(page, report);
    }
    put_html(page, "</header>\n");
}
