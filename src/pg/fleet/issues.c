/* fleet_issues: the rows come from loading the register. */
#include "pg/fleet/call.h"

SQL_FUNCTION(fleet_issues)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    call->issues.listing = &call->row;
    open_fleet(call);
    return 0;
}
