/* The stored schedule or one-off plan, and the stored ranking, told as one story. */
#include "pg/report/sources/from_views.h"

/* Both kinds of decision as rows of the same columns. */
#define JOB_COLUMNS                                                                                \
    "(asset_id, asset_class, action, year, due_year, cost, worth, place_in_list, committed, "      \
    "reason)"

static const char *funded_jobs(const Report *report)
{
    if (report->decision.kind == YEARLY_SCHEDULE)
        return "(SELECT asset_id, asset_class, action, year, best_year, action_cost, "
               "cost_of_delay, -cost_of_delay, committed, reason FROM {schedule}) AS "
               "funded " JOB_COLUMNS;
    return "(SELECT asset_id, asset_class, action, NULL::int, NULL::int, action_cost, "
           "risk_reduction, -benefit, false, NULL::text FROM {plan}) AS funded " JOB_COLUMNS;
}

static const char *unfunded_jobs(const Report *report)
{
    if (report->decision.kind == YEARLY_SCHEDULE)
        return "(SELECT asset_id, asset_class, action, NULL::int, best_year, action_cost, "
               "cost_of_delay, best_year, false, reason FROM {unfunded}) AS due " JOB_COLUMNS;
    return psprintf("(SELECT asset_id, asset_class, action, NULL::int, NULL::int, action_cost, "
                    "risk_reduction, rank, false, reason FROM {ranking} WHERE action IS NOT NULL "
                    "AND %s AND NOT "
                    "EXISTS (SELECT FROM {plan} WHERE plan.asset_id = ranking.asset_id)) "
                    "AS due " JOB_COLUMNS,
                    names_only_due_work(report) ? "true" : "lcc_change < 0");
}

/* A reason may open with some other action than the decision's, so only its causes are kept. */
static char *causes_in(char *reason)
{
    char *semicolon = reason ? strstr(reason, "; ") : NULL;
    return semicolon ? semicolon + 2 : NULL;
}

/* The ranking's reason may also end with a caution about that action. */
static char *causes_in_ranking(char *reason)
{
    char *caution = reason ? strstr(reason, ". The effect of ") : NULL;
    if (caution)
        caution[1] = '\0';
    return causes_in(reason);
}

/* Only a schedule's reason tells this. */
static bool is_second_best(const char *reason)
{
    return reason && strstr(reason, "The limits leave no room for ") == reason;
}

/* Returns the cost of them all. */
static double read_jobs(Excerpt *jobs, const Views *views, const char *source, int most)
{
    const char *order = "ORDER BY year, place_in_list, cost DESC, asset_id COLLATE \"C\"";
    Rows rows = query_views(views, "SELECT count(*), coalesce(sum(cost), 0) FROM %s", source);
    next_view_row(&rows);
    jobs->total = number_at(&rows, 1);
    double cost = number_at(&rows, 2);
    rows = query_views(views,
                       "SELECT asset_id, job.asset_class, {column}, job.action, job.year, "
                       "job.due_year, job.cost, job.worth, job.committed, job.reason, "
                       "ranking.reason FROM (SELECT row_number() "
                       "OVER (), * FROM (SELECT * FROM %s %s LIMIT %d) AS first) AS job "
                       "LEFT JOIN {ranking} USING (asset_id) ORDER BY job.row_number",
                       source, order, most);
    while (next_view_row(&rows))
        *ADD_ITEM(jobs->items, Job) =
            (Job){asset_at(&rows, 1),
                  text_at(&rows, 4),
                  number_at(&rows, 5),
                  number_at(&rows, 6),
                  number_at(&rows, 7),
                  number_at(&rows, 8),
                  number_at(&rows, 9) == 1,
                  is_second_best(text_at(&rows, 10)),
                  text_at(&rows, 10) ? causes_in(text_at(&rows, 10))
                                     : causes_in_ranking(text_at(&rows, 11))};
    return cost;
}

static void read_programmes(Report *report, const Views *views)
{
    Excerpt *programmes = &report->decision.programmes;
    Rows rows = query_views(views,
                            "SELECT asset_class, action, count(*), sum(cost), count(*) OVER () "
                            "FROM %s GROUP BY 1, 2 ORDER BY 4 DESC, 3 DESC, 1, 2 LIMIT %d",
                            funded_jobs(report), MOST_PROGRAMMES);
    while (next_view_row(&rows)) {
        *ADD_ITEM(programmes->items, Programme) = (Programme){
            text_at(&rows, 1), text_at(&rows, 2), number_at(&rows, 3), number_at(&rows, 4)};
        programmes->total = number_at(&rows, 5);
    }
}

static double discounted_removal(const Views *views)
{
    Rows rows = query_views(
        views,
        "SELECT coalesce(sum(risk_cost * (failures_avoided / nullif(expected_failures, 0))), 0) "
        "FROM {plan} JOIN {ranking} USING (asset_id)");
    next_view_row(&rows);
    return number_at(&rows, 1);
}

static void read_one_off_plan(Report *report, const Views *views)
{
    Decision *decision = &report->decision;
    Rows rows = query_views(
        views,
        "SELECT count(*), coalesce(sum(action_cost), 0), coalesce(sum(failures_avoided), 0), "
        "coalesce(sum(risk_reduction), 0), bool_and(optimal), max(upper_bound), "
        "max(total_benefit) FROM {plan}");
    next_view_row(&rows);
    decision->idle = (Scenario){0, 0, 0, report->failures, report->risk, NAN};
    decision->chosen = (Scenario){1,
                                  number_at(&rows, 1),
                                  number_at(&rows, 2),
                                  report->failures - number_at(&rows, 3),
                                  report->risk - number_at(&rows, 4),
                                  NAN};
    decision->saving = number_at(&rows, 4) - decision->chosen.spend;
    /* The whole-life ranking discounts even where the plan does not, so scale each asset's risk. */
    if (report->discount_rate != decision->discount_rate)
        decision->chosen.risk = report->risk - discounted_removal(views);
    decision->gap = number_at(&rows, 5) == 1 ? 0 : number_at(&rows, 6) / number_at(&rows, 7) - 1;
}

static void read_years(Decision *decision, const Views *views)
{
    Rows rows = query_views(
        views,
        "SELECT (date_trunc('month', settings.as_of::timestamp) + make_interval(years => year - 1, "
        "days => extract(day FROM settings.as_of)::int - 1))::date, "
        "coalesce(limits[least(year, cardinality(limits))], 'Infinity'), outlook.actions, "
        "outlook.spend, outlook.backlog, outlook.expected_failures, outlook.lower_bound, "
        "outlook.upper_bound, outlook.failure_cost, scenarios.failure_cost "
        "FROM {outlook} JOIN {scenarios} USING (year), {settings}, "
        "LATERAL (SELECT ARRAY(SELECT unnest(settings.budgets::float8[]))) AS given (limits) "
        "WHERE asset_class IS NULL AND budget_multiple = 0 ORDER BY year");
    decision->budget = 0;
    while (next_view_row(&rows)) {
        *ADD_ITEM(decision->years, PlanYear) = (PlanYear){
            text_at(&rows, 1),   number_at(&rows, 2),   number_at(&rows, 3), number_at(&rows, 4),
            number_at(&rows, 5), estimate_at(&rows, 6), number_at(&rows, 9), number_at(&rows, 10)};
        decision->budget += number_at(&rows, 2);
    }
}

static void read_schedule(Decision *decision, const Views *views)
{
    Rows rows = query_views(
        views,
        "SELECT coalesce(budget_multiple, 'Infinity'), sum(actions)::float8, sum(spend), "
        "sum(expected_failures), sum(failure_cost), (array_agg(backlog ORDER BY year DESC))[1] "
        "FROM {scenarios} GROUP BY 1 ORDER BY 1");
    while (next_view_row(&rows)) {
        Scenario *scenario = ADD_ITEM(decision->scenarios, Scenario);
        *scenario = (Scenario){number_at(&rows, 1), number_at(&rows, 2), number_at(&rows, 3),
                               number_at(&rows, 4), number_at(&rows, 5), number_at(&rows, 6)};
        if (scenario->budget_factor == 0)
            decision->idle = *scenario;
        else if (scenario->budget_factor == 1)
            decision->chosen = *scenario;
    }
    read_years(decision, views);
    rows = query_views(views, "SELECT bool_and(optimal), max(whole_life_cost), max(lower_bound) "
                              "FROM {schedule}");
    next_view_row(&rows);
    decision->gap = number_at(&rows, 1) == 1 ? 0 : 1 - number_at(&rows, 3) / number_at(&rows, 2);
}

static void read_ranking(Report *report, const Views *views)
{
    Rows rows = query_views(
        views,
        "WITH top AS (SELECT asset_id FROM {ranking} WHERE rank <= %d), work AS ("
        "SELECT DISTINCT ON (asset_id) * FROM (SELECT *, true AS funded FROM %s "
        "UNION ALL SELECT *, false FROM %s) AS jobs JOIN top USING (asset_id) "
        "ORDER BY asset_id, funded DESC, year) "
        "SELECT asset_id, ranking.asset_class, {column}, age, expected_failures, risk_cost, "
        "work.action, work.year, work.funded, ranking.reason FROM {ranking} "
        "LEFT JOIN work USING (asset_id) WHERE rank <= %d ORDER BY rank",
        MOST_RANKED, funded_jobs(report), unfunded_jobs(report), MOST_RANKED);
    while (next_view_row(&rows))
        *ADD_ITEM(report->ranking.items, RankedLine) =
            (RankedLine){asset_at(&rows, 1),       number_at(&rows, 4),
                         number_at(&rows, 5),      number_at(&rows, 6),
                         text_at(&rows, 7),        number_at(&rows, 8),
                         number_at(&rows, 9) == 1, causes_in_ranking(text_at(&rows, 10))};
}

static void read_breakdown(Report *report, Views views, const char *column)
{
    Breakdown breakdown = {.column = views.column = column};
    Rows rows = query_views(
        &views,
        "SELECT {column} COLLATE \"C\", count(*), sum(risk_cost), coalesce(sum(spent.cost), 0), "
        "count(*) OVER () FROM {ranking} LEFT JOIN (SELECT asset_id, sum(cost) AS cost FROM %s "
        "GROUP BY 1) AS spent USING (asset_id) GROUP BY 1 ORDER BY 3 DESC NULLS LAST, 1 LIMIT %d",
        funded_jobs(report), MOST_GROUPS);
    while (next_view_row(&rows)) {
        *ADD_ITEM(breakdown.groups.items, AssetGroup) = (AssetGroup){
            text_at(&rows, 1), number_at(&rows, 2), number_at(&rows, 3), number_at(&rows, 4)};
        breakdown.groups.total = number_at(&rows, 5);
    }
    /* One value says nothing, and nor does a value for each asset, such as a latitude. */
    double groups = breakdown.groups.total;
    if (groups > 1 && (groups <= MOST_GROUPS || groups <= report->ranking.total / 2))
        *ADD_ITEM(report->breakdowns, Breakdown) = breakdown;
}

void decide_from_views(Report *report, const Views *views, const List *carried)
{
    Decision *decision = &report->decision;
    if (decision->kind == YEARLY_SCHEDULE)
        read_schedule(decision, views);
    else
        read_one_off_plan(report, views);
    read_programmes(report, views);
    read_jobs(&decision->jobs, views, funded_jobs(report), MOST_JOBS);
    decision->unfunded_cost =
        read_jobs(&decision->unfunded, views, unfunded_jobs(report), MOST_UNFUNDED);
    read_ranking(report, views);
    for (int i = 0; i < list_length(carried) && !isnan(report->risk); i++)
        if (list_length(report->breakdowns) < MOST_BREAKDOWNS)
            read_breakdown(report, *views, list_nth(carried, i));
}
