/* The plan in outline, and what other budgets would buy. */
#include "pg/report/sections/sections.h"

#include "pg/report/markup/chart.h"

static void write_years(const Page *page, const Decision *decision)
{
    Table table = begin_table(page, "Year|From|$Budget|$Spend|#Actions|#Failures expected|"
                                    "$Risk with the work|$Risk without it|$Left overdue");
    const PlanYear *year;
    for (int i = 0; (year = item_for(&table, 2 * LARGE_TABLE, decision->years, i)); i++) {
        begin_table_row(&table, NULL);
        name_cell(&table, psprintf("Year %d", table.rows));
        name_cell(&table, year->starts_on);
        figures_cell(&table, isinf(year->budget) ? "no limit" : cell_figure(year->budget));
        figure_cell(&table, year->spend);
        figure_cell(&table, year->jobs);
        range_cell(&table, year->failures.value, year->failures.lower, year->failures.upper);
        figure_cell(&table, year->risk);
        figure_cell(&table, year->idle_risk);
        figure_cell(&table, year->backlog);
    }
    begin_table_row(&table, "total");
    name_cell(&table, "In all");
    name_cell(&table, "");
    figures_cell(&table, isinf(decision->budget) ? "no limit" : cell_figure(decision->budget));
    figure_cell(&table, decision->chosen.spend);
    figure_cell(&table, decision->chosen.jobs);
    figure_cell(&table, decision->chosen.failures);
    figure_cell(&table, decision->chosen.risk);
    figure_cell(&table, decision->idle.risk);
    figure_cell(&table, NAN);
    end_table(&table);
}

static void write_risk_chart(const Page *page, const Decision *decision)
{
    int count = list_length(decision->years);
    double *years = palloc(count * sizeof(double));
    double *with = palloc(count * sizeof(double));
    double *without = palloc(count * sizeof(double));
    double highest = 0;
    for (int i = 0; i < count; i++) {
        const PlanYear *year = list_nth(decision->years, i);
        years[i] = i + 1;
        with[i] = year->risk;
        without[i] = year->idle_risk;
        highest = fmax(highest, fmax(with[i], without[i]));
    }
    ChartLabels labels = {"Risk in each year", "Year",
                          " <span>with the work</span> <span class=\"idle\">without it</span>"};
    Chart chart = begin_chart(page, labels, 1, count, highest);
    chart_line(&chart, "idle", years, without, count);
    chart_line(&chart, "line", years, with, count);
    end_chart(&chart);
}

static void write_programmes(const Page *page, const Decision *decision)
{
    const Programme *dearest = linitial(decision->programmes.items);
    put_html(page, "<div><h3>Where the money goes</h3>\n");
    Table table = begin_table(page, "Class|Action|#Count|$Cost");
    const Programme *programme;
    for (int i = 0; (programme = item_for(&table, SMALL_TABLE, decision->programmes.items, i));
         i++) {
        begin_table_row(&table, NULL);
        name_cell(&table, programme->asset_class);
        name_cell(&table, programme->action);
        figure_cell(&table, programme->jobs);
        bar_cell(&table, cell_figure(programme->cost), programme->cost / dearest->cost);
    }
    end_table(&table);
    if (table.rows < decision->programmes.total)
        APPEND_PHRASE(page->html, "<p>These are the # largest items of #.</p>", table.rows,
                      decision->programmes.total);
    put_html(page, "</div>\n");
}

static void describe_gap(const Page *page, double gap)
{
    if (gap == 0)
        put_html(page, " No other choice within the limits does better.");
    else if (isfinite(gap))
        APPEND_PHRASE(page->html, " No other choice within the limits does better by more than #%.",
                      ceil(1e4 * gap) / 100);
}

static void write_schedule(const Page *page, const Decision *decision)
{
    begin_section(page, "decision", "The schedule");
    put_html(page, "<p>It times the work for the lowest cost over the assets' whole lives.");
    describe_gap(page, decision->gap);
    put_html(page, " Nine years in ten, the failures should fall within the brackets.</p>\n");
    write_years(page, decision);
    if (decision->programmes.items) {
        put_html(page, "<div class=\"pair\">\n");
        if (list_length(decision->years) > 1)
            write_risk_chart(page, decision);
        write_programmes(page, decision);
        put_html(page, "</div>\n");
    }
}

static void write_one_off_plan(const Page *page, const Report *report)
{
    const Decision *decision = &report->decision;
    begin_section(page, "decision", "The plan");
    if (decision->chosen.jobs == 0) {
        put_html(page, "<p>No action %sis worth funding for what it saves in %s alone.%s</p>\n",
                 isinf(decision->budget) ? "" : "within the budget ", coming(report->horizon),
                 names_only_due_work(report) && decision->unfunded.items
                     ? " The work that is due pays back over a longer time, which a schedule by "
                       "year would count."
                     : "");
        return;
    }
    double saving = decision->saving;
    put_html(page, "<p>The plan funds %s for %s", count_of(decision->chosen.jobs, "action"),
             figure(decision->chosen.spend));
    APPEND_PHRASE(page->html,
                  isinf(decision->budget) ? " with no budget limit" : " of a budget of #",
                  decision->budget);
    if (report->has_costs)
        put_html(page,
                 saving >= 0 ? ", and saves %s beyond that cost in %s"
                             : ", which is %s more than it saves in %s",
                 figure(fabs(saving)), coming(report->horizon));
    put_html(page, ". The work is all done now, and is chosen to %s.",
             strcmp(decision->objective, "risk") == 0   ? "remove the most risk"
             : strcmp(decision->objective, "eens") == 0 ? "save the most unsupplied energy"
                                                        : "save the most");
    describe_gap(page, decision->gap);
    if (report->discount_rate != decision->discount_rate)
        put_html(page, " Its savings are not discounted, unlike the risks above.");
    put_html(page, " Later savings are not counted, so lasting work is undervalued.</p>\n");
    write_programmes(page, decision);
}

void write_decision(const Page *page, const Report *report)
{
    if (report->decision.kind == NO_PLAN || isnan(report->failures))
        return;
    if (report->decision.kind == YEARLY_SCHEDULE)
        write_schedule(page, &report->decision);
    else
        write_one_off_plan(page, report);
    end_section(page);
}

static const char *budget_name(const Scenario *scenario)
{
    double factor = scenario->budget_factor;
    return factor == 0     ? (scenario->spend > 0 ? "Committed work" : "Do nothing")
           : factor == 1   ? "This budget"
           : isinf(factor) ? "No limit"
           : factor == 2   ? "Double"
           : factor < 1    ? psprintf("%s%% less", figure(100 * (1 - factor)))
                           : psprintf("%s%% more", figure(100 * (factor - 1)));
}

static bool repeats_choice(const Decision *decision, const Scenario *scenario)
{
    return scenario->spend == decision->chosen.spend && scenario->risk == decision->chosen.risk;
}

/* A multiple of nothing, of no limit, or of more than is needed adds nothing to the table. */
static bool is_worth_a_row(const Decision *decision, const Scenario *scenario)
{
    if (scenario->budget_factor == 0 || scenario->budget_factor == 1)
        return true;
    if (repeats_choice(decision, llast(decision->scenarios)))
        return !repeats_choice(decision, scenario);
    return isinf(scenario->budget_factor) || (decision->budget > 0 && isfinite(decision->budget));
}

void write_budgets(const Page *page, const Report *report)
{
    const Decision *decision = &report->decision;
    bool yearly = decision->kind == YEARLY_SCHEDULE;
    if (list_length(decision->scenarios) <= 2 ||
        ((Scenario *)llast(decision->scenarios))->jobs == 0)
        return;
    bool is_ample = repeats_choice(decision, llast(decision->scenarios));
    begin_section(page, "budgets", "What other budgets would buy");
    put_html(page, "<p>Each row is the best %s for its budget, with totals for %s.%s</p>\n",
             yearly ? "schedule" : "plan", coming(plan_period(report)),
             yearly ? " Work goes on removing risk after that, and what is left overdue must still "
                      "be paid for."
                    : "");
    Table table = begin_table(page, psprintf("Budget|$Spend|#Actions|#Failures expected|$Risk|"
                                             "$Risk removed|%s",
                                             yearly ? "$Left overdue" : "$Saving after its cost"));
    const Scenario *scenario;
    for (int i = 0; (scenario = item_for(&table, SMALL_TABLE, decision->scenarios, i)); i++) {
        double removed = decision->idle.risk - scenario->risk;
        if (!is_worth_a_row(decision, scenario))
            continue;
        begin_table_row(&table, scenario->budget_factor == 1 ? "chosen" : NULL);
        name_cell(&table, budget_name(scenario));
        figure_cell(&table, scenario->spend);
        figure_cell(&table, scenario->jobs);
        figure_cell(&table, scenario->failures);
        bar_cell(&table, cell_figure(scenario->risk), scenario->risk / decision->idle.risk);
        figure_cell(&table, removed);
        figure_cell(&table, yearly ? scenario->backlog : removed - scenario->spend);
    }
    end_table(&table);
    if (decision->limits_crews && !is_ample)
        put_html(page, "<p>Every row but the last also keeps to the limit on crew days.</p>\n");
    if (is_ample)
        put_html(page, "<p>The budget covers all the work that is worth doing, so more money would "
                       "buy nothing.</p>\n");
    end_section(page);
}
