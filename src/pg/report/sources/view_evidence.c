/* What the stored results say of classes, tests, the model's record and the data. */
#include "pg/report/sources/from_views.h"

/* The classes in service, numbered from the one with the most risk. */
#define CLASSES                                                                                    \
    "(SELECT asset_class, count(*) OVER () AS total, row_number() OVER (ORDER BY sum(risk_cost) "  \
    "DESC NULLS LAST, asset_class COLLATE \"C\") AS place FROM {ranking} GROUP BY 1) AS classes "

static ClassLine *class_at(const Report *report, const Rows *rows)
{
    double place = number_at(rows, 1);
    return place <= list_length(report->classes.items)
               ? list_nth(report->classes.items, (int)place - 1)
               : palloc0(sizeof(ClassLine));
}

static void read_classes(Report *report, const Views *views)
{
    /* An infinite life is stored as NULL, but only a class with a replacement cost has a cost
     * curve. */
    Rows rows = query_views(
        views,
        "SELECT asset_class, model_source, in_service, failures, shape, shape_lower, shape_upper, "
        "scale, coalesce(economic_life, (SELECT 'Infinity'::float8 FROM {curves} WHERE "
        "curves.asset_class = models.asset_class AND annual_cost IS NOT NULL LIMIT 1)), total "
        "FROM " CLASSES "LEFT JOIN {models} USING (asset_class) WHERE place <= %d ORDER BY place",
        MOST_CLASSES);
    while (next_view_row(&rows)) {
        *ADD_ITEM(report->classes.items, ClassLine) =
            (ClassLine){.name = text_at(&rows, 1),
                        .source = text_at(&rows, 2),
                        .in_service = number_at(&rows, 3),
                        .failures = number_at(&rows, 4),
                        .shape = estimate_at(&rows, 5),
                        .scale = number_at(&rows, 8),
                        .economic_life = number_at(&rows, 9)};
        report->classes.total = number_at(&rows, 10);
    }
    rows =
        query_views(views,
                    "SELECT place, age, hazard, failures, exposure_years, annual_cost FROM " CLASSES
                    "JOIN {curves} USING (asset_class) WHERE place <= %d ORDER BY place, age",
                    MOST_CLASSES);
    while (next_view_row(&rows))
        *ADD_ITEM(class_at(report, &rows)->curve, CurvePoint) =
            (CurvePoint){number_at(&rows, 2), number_at(&rows, 3), number_at(&rows, 4),
                         number_at(&rows, 5), number_at(&rows, 6)};
}

static void read_forecast(Report *report, const Views *views)
{
    Rows rows =
        query_views(views,
                    "SELECT place, expected_failures, lower_bound, upper_bound, expected_cost "
                    "FROM " CLASSES "JOIN {forecast} USING (asset_class) WHERE place <= %d "
                    "AND expected_failures IS NOT NULL ORDER BY place, year",
                    MOST_CLASSES);
    while (next_view_row(&rows))
        *ADD_ITEM(class_at(report, &rows)->forecast, ForecastYear) =
            (ForecastYear){estimate_at(&rows, 2), number_at(&rows, 5)};
    /* The classes' bounds do not add up to the fleet's. */
    rows = query_views(views, "SELECT sum(expected_failures), sum(expected_cost) FROM {forecast} "
                              "WHERE expected_failures IS NOT NULL GROUP BY year ORDER BY year");
    while (next_view_row(&rows))
        *ADD_ITEM(report->forecast, ForecastYear) =
            (ForecastYear){{number_at(&rows, 1), NAN, NAN}, number_at(&rows, 2)};
}

static void read_tests(Testing *testing, const Views *views)
{
    Rows rows = query_views(views, "SELECT count(*), count(*) FILTER (WHERE days_overdue > 0), "
                                   "count(*) FILTER (WHERE due_on - as_of BETWEEN 0 AND 364) "
                                   "FROM {tests}");
    next_view_row(&rows);
    testing->devices = number_at(&rows, 1);
    testing->overdue.total = number_at(&rows, 2);
    testing->due_within_a_year = number_at(&rows, 3);
    rows = query_views(
        views,
        "SELECT asset_id, late.asset_class, {column}, late.last_tested_on, late.due_on, "
        "late.days_overdue, late.failed_now_probability FROM (SELECT * FROM {tests} WHERE "
        "days_overdue > 0 ORDER BY due_on, asset_id COLLATE \"C\" LIMIT %d) AS late "
        "LEFT JOIN {ranking} USING (asset_id) ORDER BY late.due_on, asset_id COLLATE \"C\"",
        MOST_OVERDUE);
    while (next_view_row(&rows))
        *ADD_ITEM(testing->overdue.items, OverdueTest) =
            (OverdueTest){asset_at(&rows, 1), text_at(&rows, 4), text_at(&rows, 5),
                          number_at(&rows, 6), number_at(&rows, 7)};
}

static void read_drivers(Report *report, const Views *views)
{
    /* A number's bands only bend its trend, and mean little without it. */
    const char *effects = "{effects} WHERE level NOT LIKE '%, beyond the trend'";
    Rows rows = query_views(views, "SELECT count(*) FROM %s", effects);
    next_view_row(&rows);
    report->effects = number_at(&rows, 1);
    rows = query_views(views,
                       "SELECT asset_class, risk_factor, level, assets, failures, rate_ratio, "
                       "lower_bound, upper_bound, count(*) OVER () FROM %s AND (lower_bound > 1 OR "
                       "upper_bound < 1) ORDER BY rate_ratio DESC, 1, 2, 3 LIMIT %d",
                       effects, MOST_EFFECTS);
    while (next_view_row(&rows)) {
        *ADD_ITEM(report->drivers.items, Driver) =
            (Driver){text_at(&rows, 1),   text_at(&rows, 2),   text_at(&rows, 3),
                     number_at(&rows, 4), number_at(&rows, 5), estimate_at(&rows, 6)};
        report->drivers.total = number_at(&rows, 9);
    }
}

static void read_validation(Report *report, const Views *views)
{
    Rows rows =
        query_views(views,
                    "SELECT method, avg(caught_share) FROM {validation} WHERE caught_share "
                    "IS NOT NULL AND method IS NOT NULL AND (%s OR method <> 'model without "
                    "risk factors') GROUP BY 1 ORDER BY 2 DESC, 1",
                    report->effects > 0 ? "true" : "false");
    while (next_view_row(&rows))
        *ADD_ITEM(report->method_scores, MethodScore) =
            (MethodScore){text_at(&rows, 1), number_at(&rows, 2)};
    rows =
        query_views(views, "SELECT ranked_on, predicted_failures, lower_bound, upper_bound, "
                           "actual_failures FROM {validation} WHERE method = 'model' ORDER BY 1");
    while (next_view_row(&rows))
        *ADD_ITEM(report->past_forecasts, PastForecast) =
            (PastForecast){text_at(&rows, 1), estimate_at(&rows, 2), number_at(&rows, 5)};
}

static void read_issues(Report *report, const Views *views)
{
    Rows rows = query_views(
        views,
        "SELECT severity, relation, problem, count, example, treatment, remedy FROM "
        "{issue_summary} ORDER BY array_position(ARRAY['serious', 'warning'], severity), "
        "count DESC, relation COLLATE \"C\", problem COLLATE \"C\", treatment COLLATE \"C\"");
    while (next_view_row(&rows))
        *ADD_ITEM(report->issues, DataIssue) = (DataIssue){
            text_at(&rows, 1), text_at(&rows, 2), text_at(&rows, 3), number_at(&rows, 4),
            text_at(&rows, 5), text_at(&rows, 6), text_at(&rows, 7)};
}

void describe_from_views(Report *report, const Views *views)
{
    read_classes(report, views);
    if (report->decision.kind != YEARLY_SCHEDULE)
        read_forecast(report, views);
    read_tests(&report->testing, views);
    read_drivers(report, views);
    read_validation(report, views);
    read_issues(report, views);
}
