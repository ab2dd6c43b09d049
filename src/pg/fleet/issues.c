/* fleet_issues and fleet_issue_summary: the issues come from loading and fitting the fleet. */
#include "pg/fleet/call.h"

#include "pg/register/advice.h"

SQL_FUNCTION(fleet_issues)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    call->issues.is_audit = true;
    call->issues.listing = &call->row;
    open_fleet(call);
    return 0;
}

SQL_FUNCTION(fleet_issue_summary)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Issues *issues = &call->issues;
    issues->is_audit = true;
    open_fleet(call);
    sort_worst_first(issues);
    for (int i = 0; i < issues->kind_count; i++) {
        const IssueKind *kind = &issues->kinds[i];
        Row *row = begin_fleet_row(call);
        put_text(row, severity_word(severity_of(issues, kind)));
        put_text(row, kind->problem.relation);
        put_text(row, kind->problem.name);
        put_bigint(row, kind->count);
        put_text(row, example_of(kind));
        put_text(row, kind->problem.treatment);
        put_text(row, remedy_for(kind));
        end_fleet_row(call);
    }
    return 0;
}
