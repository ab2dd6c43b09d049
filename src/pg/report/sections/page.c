#include "pg/report/sections/page.h"

#include "utils/builtins.h"

#include "pg/report/sections/sections.h"

/* Leaves room under 250 kB for the row that crosses the line, and for the tags after it. */
#define PAGE_BYTES 240000

static void write_opening(const Page *page, const Report *report)
{
    put_html(page,
             "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<title>%s, %s</title>\n",
             escaped(report->title), report->as_of);
    write_style(page);
    put_html(page, "</head>\n<body>\n<main>\n");
    write_headline(page, report);
    if (report->ranking.total > 0) {
        write_decision(page, report);
        write_budgets(page, report);
    }
}

static void write_rest(const Page *page, const Report *report)
{
    if (report->ranking.total > 0) {
        write_unfunded(page, report);
        write_ranking(page, report);
        write_breakdowns(page, report);
        write_tests(page, report);
        write_drivers(page, report);
        write_validation(page, report);
    }
    write_issues(page, report);
    if (report->ranking.total > 0) {
        write_forecast(page, report);
        write_classes(page, report);
        write_methods(page, report);
    }
    put_html(page, "</main>\n</body>\n</html>");
}

text *report_page(const Report *report)
{
    const char *unit = report->currency && report->has_costs ? escaped(report->currency) : NULL;
    Page page = {makeStringInfo(), unit};
    Page rest = {makeStringInfo(), unit};
    write_opening(&page, report);
    write_rest(&rest, report);
    /* The list of work comes between them, and gets all the room that they leave. */
    write_jobs(&page, report, PAGE_BYTES - page.html->len - rest.html->len);
    appendStringInfoString(page.html, rest.html->data);
    return cstring_to_text_with_len(page.html->data, page.html->len);
}
