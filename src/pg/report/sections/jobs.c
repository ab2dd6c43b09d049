/* The work, asset by asset: what is funded, and what is due but is not. */
#include "pg/report/sections/sections.h"

static Table begin_job_table(const Page *page, const Report *report, const char *worth_heading,
                             int unfolded_rows)
{
    const char *due_heading = report->decision.kind == YEARLY_SCHEDULE ? "#Due in year" : "";
    Table table = begin_asset_table(
        page, report,
        psprintf("Action|%s|$Cost|%s|What sets it apart", due_heading, worth_heading));
    table.unfolded_rows = unfolded_rows;
    return table;
}

static void write_job(Table *table, const Job *job, const char *flag)
{
    begin_asset_row(table, &job->asset);
    flagged_cell(table, job->action, flag);
    figure_cell(table, job->due_year);
    figure_cell(table, job->cost);
    figure_cell(table, job->worth);
    sentence_cell(table, capitalised(job->causes));
}

static const char *flag_of(const Job *job)
{
    return job->committed              ? "committed"
           : job->second_best          ? "second best"
           : job->year > job->due_year ? "late"
                                       : NULL;
}

static void write_year_heading(const Page *page, const Decision *decision, double number)
{
    if (!(number >= 1 && number <= list_length(decision->years)))
        return;
    const PlanYear *year = list_nth(decision->years, (int)number - 1);
    put_html(page, "<h3>Year %s <small>from %s: %s for %s</small></h3>\n", figure(number),
             year->starts_on, count_of(year->jobs, "action"), figure(year->spend));
}

void write_jobs(const Page *page, const Report *report, int room)
{
    const Decision *decision = &report->decision;
    const List *jobs = decision->jobs.items;
    bool yearly = decision->kind == YEARLY_SCHEDULE;
    int end = page->html->len + room;
    int shown = 0;
    if (!jobs)
        return;
    begin_section(page, "work", yearly ? "The work, year by year" : "The work");
    put_html(
        page, "<p>%s</p>\n",
        yearly
            ? "The cost of delay is what one more year's wait would add. Late work was pushed past "
              "its year by the limits. Second best stands in for work that they leave no room for."
            : "The actions that gain most come first.");
    while (shown < list_length(jobs) && page->html->len < end) {
        double year = ((const Job *)list_nth(jobs, shown))->year;
        write_year_heading(page, decision, year);
        Table table = begin_job_table(page, report, yearly ? "$Cost of delay" : "$Risk removed",
                                      shown == 0 ? 10 : 3);
        do {
            const Job *job = list_nth(jobs, shown++);
            write_job(&table, job, flag_of(job));
        } while (shown < list_length(jobs) && page->html->len + table.body->len < end &&
                 (!yearly || ((const Job *)list_nth(jobs, shown))->year == year));
        end_table(&table);
    }
    note_cut_off(page, report, shown, decision->jobs.total, yearly ? "schedule" : "plan");
    end_section(page);
}

void write_unfunded(const Page *page, const Report *report)
{
    const Decision *decision = &report->decision;
    bool yearly = decision->kind == YEARLY_SCHEDULE;
    if (!decision->unfunded.items)
        return;
    begin_section(page, "unfunded", "Due but not funded");
    put_html(page, "<p>Work on %s %s. It would cost %s in all.%s</p>\n",
             count_of(decision->unfunded.total, "asset"),
             yearly ? "falls due in these years, but gets no place in the schedule"
             : decision->kind == ONE_OFF_PLAN
                 ? "is worth doing now, but gets no place in the plan"
                 : "is worth doing now, but there is no plan to fund it",
             figure(decision->unfunded_cost),
             yearly ? " The sum left overdue, above, also counts assets that get only part of "
                      "their work, and allows for units that fail first."
                    : "");
    Table table = begin_job_table(page, report, yearly ? "" : "$Risk removed", 5);
    for (int i = 0; item_for(&table, LARGE_TABLE, decision->unfunded.items, i); i++)
        write_job(&table, list_nth(decision->unfunded.items, i), "not funded");
    end_table(&table);
    note_cut_off(page, report, table.rows, decision->unfunded.total,
                 yearly ? "unfunded" : "ranking");
    end_section(page);
}
