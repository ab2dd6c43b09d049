/* fleet_backtest. */
#include "pg/fleet/call.h"

#include "utils/date.h"

#include "core/fleet/model/backtest.h"

SQL_FUNCTION(fleet_backtest)
{
    static const char *const rule_names[] = {[RULE_MODEL] = "model",
                                             [RULE_OLDEST_FIRST] = "oldest first",
                                             [RULE_MOST_PAST_FAILURES] = "most past failures"};
    FleetCall *call = begin_fleet_set(fcinfo);
    double horizon = arg_horizon(&call->args, 5);
    double top_share = arg_number_or(&call->args, "top_share", RANGE_FRACTION, 0.1);
    call->source.last_day += (int32)(horizon * DAYS_PER_YEAR);
    if (!open_fleet(call))
        return 0;
    if (call->source.last_day > GetSQLCurrentDate())
        ereport(NOTICE, errmsg("the horizon ends in the future, so its failures are incomplete"),
                errhint("Set as_of to at least %g years ago.", horizon));

    Backtest result = backtest_fleet(&call->fleet, horizon, top_share);
    for (RankingRule rule = 0; rule < RULE_COUNT; rule++) {
        Row *row = begin_fleet_row(call);
        put_text(row, rule_names[rule]);
        put_number(row, top_share);
        put_bigint(row, (int64)result.caught[rule]);
        put_number(row, rule == RULE_MODEL ? result.predicted : NAN);
        put_bigint(row, (int64)result.actual);
        put_number(row, (double)result.caught[rule] / (double)result.actual);
        end_fleet_row(call);
    }
    return 0;
}
