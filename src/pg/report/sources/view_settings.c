/* The settings behind the stored results, and the fleet's totals. */
#include "pg/report/sources/from_views.h"

#include "core/fleet/decide/ranking.h"

#define VIEWS_FORMAT 2

static void check_format(const Views *views)
{
    Rows rows = query_views(views, "SELECT format_version FROM {settings}");
    if (!next_view_row(&rows))
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("the views in %s hold no results", views->schema),
                errhint("Call refresh_fleet_views."));
    if (number_at(&rows, 1) != VIEWS_FORMAT)
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("the views in %s come from a later version of reliamaint", views->schema));
}

/* With no costs, an asset's risk is its expected failures, less at most the horizon's discount. */
static void read_totals(Report *report, const Views *views)
{
    Rows rows = query_views(
        views,
        "SELECT count(*), sum(expected_failures), sum(risk_cost), "
        "bool_or(risk_cost > expected_failures * 1.000001 OR risk_cost < expected_failures "
        "  * 0.999999 - expected_failures * least(%.17g * horizon, 1)) "
        "FROM {ranking}, {settings}",
        report->discount_rate);
    next_view_row(&rows);
    report->ranking.total = number_at(&rows, 1);
    report->failures = number_at(&rows, 2);
    report->risk = number_at(&rows, 3);
    report->has_costs = number_at(&rows, 4) == 1;
}

/* A column that was named after the last refresh has no values yet. */
static bool has_values(Views views, const char *column)
{
    views.column = column;
    if (!column || !ranking_has_column(&views, column))
        return false;
    Rows rows = query_views(&views, "SELECT FROM {ranking} WHERE {column} IS NOT NULL LIMIT 1");
    return next_view_row(&rows);
}

static List *read_carried(const Views *views)
{
    List *names = NIL;
    Rows rows = query_views(views, "SELECT unnest(carry::text[]) FROM {settings}");
    while (next_view_row(&rows))
        if (has_values(*views, text_at(&rows, 1)))
            names = lappend(names, text_at(&rows, 1));
    return names;
}

List *read_settings(Report *report, Views *views)
{
    check_format(views);
    Rows rows = query_views(
        views,
        "SELECT as_of::date, nullif(title, ''), nullif(currency, ''), horizon, discount_rate, "
        "coalesce(lower(substring(strategy FROM '[A-Za-z_]+')), ''), "
        "coalesce(lower(substring(objective FROM '[A-Za-z_]+')), ''), coalesce(budget, "
        "'Infinity'), "
        "actions IS NOT NULL, EXISTS (SELECT FROM {outlook}), crew_days IS NOT NULL FROM "
        "{settings}");
    next_view_row(&rows);
    report->schema = views->schema;
    report->as_of = text_at(&rows, 1);
    report->title = text_at(&rows, 2) ? text_at(&rows, 2) : report->title;
    report->currency = text_at(&rows, 3);
    report->horizon = number_at(&rows, 4);
    report->discount_rate = number_at(&rows, 5);
    report->strategy = text_at(&rows, 6);
    report->decision = (Decision){.kind = number_at(&rows, 10) == 1  ? YEARLY_SCHEDULE
                                          : number_at(&rows, 9) == 1 ? ONE_OFF_PLAN
                                                                     : NO_PLAN,
                                  .objective = text_at(&rows, 7),
                                  .budget = number_at(&rows, 8),
                                  .limits_crews = number_at(&rows, 11) == 1,
                                  .discount_rate = report->discount_rate};
    if (report->discount_rate == 0 && report->decision.kind == YEARLY_SCHEDULE)
        report->decision.discount_rate = USUAL_DISCOUNT_RATE;
    if (report->discount_rate == 0 && names_only_due_work(report))
        report->discount_rate = USUAL_DISCOUNT_RATE;
    read_totals(report, views);

    List *carried = read_carried(views);
    report->place_column = views->column = carried ? linitial(carried) : NULL;
    return carried;
}
