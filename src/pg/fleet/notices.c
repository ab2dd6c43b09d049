#include "pg/fleet/notices.h"

#include "core/fleet/model/late_records.h"
#include "pg/register/relation.h"

static const Problem late_records = {"events", "records seem to begin late",
                                     "the years before count as free of failures"};

static void report_late_records(const Fleet *fleet, Issues *issues)
{
    for (int c = 0; c < fleet->class_count; c++) {
        int32 first = suspicious_first_failure(fleet, &fleet->classes[c]);
        CHECK_FOR_INTERRUPTS();
        if (first != NEVER)
            add_issue(issues, late_records, NULL,
                      "%s has no failure before %s; set records_from to when records began",
                      fleet->classes[c].name, day_text(first));
    }
}

void raise_notices(const Fleet *fleet, Issues *issues)
{
    report_late_records(fleet, issues);
    if (issues->listing)
        return;
    if (issues->count > 0)
        ereport(NOTICE, errmsg_plural("the fleet's data has %lld issue; fleet_issues lists it",
                                      "the fleet's data has %lld issues; fleet_issues lists them",
                                      issues->count, (long long)issues->count));
    if (count_in_service(fleet) == 0)
        ereport(NOTICE, errmsg("no asset is in service on %s", day_text(fleet->as_of)));
    for (int c = 0; c < fleet->class_count; c++)
        if (fleet->classes[c].source == SOURCE_NONE && fleet->classes[c].in_service > 0) {
            ereport(NOTICE,
                    errmsg("there are no failures to fit a model to, so estimates are NULL"),
                    errhint("Record failures as events of kind 'failure', or give each class a "
                            "model in classes."));
            break;
        }
}
