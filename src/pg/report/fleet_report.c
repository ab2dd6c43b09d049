/* fleet_report: one page, from a new fit or from the generated views. */
#include "pg/report/sections/page.h"

#include "utils/builtins.h"

#include "pg/register/record.h"
#include "pg/report/sources/from_fleet.h"
#include "pg/report/sources/from_views.h"

#define DEFAULT_TITLE "Fleet risk report"

SQL_FUNCTION(fleet_report)
{
    FleetCall *call = begin_fleet_call(fcinfo);
    FleetSource source = {.call = call};
    source.horizon.length = arg_horizon(&call->args, 1);
    source.budget = arg_budget(&call->args);
    source.strategy = arg_strategy(&call->args);
    source.objective = arg_objective(&call->args);
    source.horizon.discount_rate = arg_discount_rate(&call->args);
    if (!open_fleet(call))
        PG_RETURN_NULL();

    Report report = {.title = DEFAULT_TITLE,
                     .as_of = day_text(call->fleet.as_of),
                     .strategy = strategy_words[source.strategy],
                     .horizon = source.horizon.length,
                     .discount_rate = source.horizon.discount_rate};
    decide_from_fleet(&report, &source);
    describe_from_fleet(&report, &source);
    PG_RETURN_TEXT_P(report_page(&report));
}

SQL_FUNCTION(fleet_report_of_views)
{
    MemoryContext caller = CurrentMemoryContext;
    Views views = open_views(text_to_cstring(PG_GETARG_TEXT_PP(0)));
    Report report = {.title = DEFAULT_TITLE};
    SPI_connect();
    const List *carried = read_settings(&report, &views);
    decide_from_views(&report, &views, carried);
    describe_from_views(&report, &views);
    const text *page = report_page(&report);
    text *copy = memcpy(MemoryContextAlloc(caller, VARSIZE(page)), page, VARSIZE(page));
    SPI_finish();
    PG_RETURN_TEXT_P(copy);
}
