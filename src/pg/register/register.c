#include "pg/register/register.h"

#include "utils/date.h"

#include "core/fleet/model/fit.h"
#include "pg/register/factors.h"
#include "pg/register/stored_fit/stored_fit.h"

Fleet load_register(const Register *source, Fleet *fleet, Issues *issues)
{
    Loader loader = {.source = source,
                     .fleet = fleet,
                     .issues = issues,
                     .memory = CurrentMemoryContext,
                     .class_names = new_vocabulary(),
                     .kinds = new_vocabulary()};
    fleet->today = GetSQLCurrentDate();
    load_classes(&loader);
    collect_factors(&loader);
    load_assets(&loader);
    settle_classes(&loader);
    load_actions(&loader);
    settle_commitments(&loader);
    load_events(&loader);
    drop_unknown_factors(&loader);
    group_fleet(fleet);
    audit_register(&loader);
    Fleet unfitted = unfitted_copy(fleet);
    apply_stored_fits(&loader);
    return unfitted;
}
