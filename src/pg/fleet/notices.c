#include "pg/fleet/notices.h"

#include "pg/register/advice.h"
#include "pg/register/record.h"

static void name_worst_issue(Issues *issues)
{
    sort_worst_first(issues);
    const IssueKind *worst = &issues->kinds[0];
    ereport(NOTICE, errmsg("the fleet's data has %s of %s, %s \"%s\" (%s); see fleet_issues and "
                           "fleet_issue_summary",
                           counted(issues->count, "issue"), counted(issues->kind_count, "kind"),
                           issues->kind_count == 1 ? "namely" : "the worst being",
                           worst->problem.name, severity_word(severity_of(issues, worst))));
}

void raise_notices(const Fleet *fleet, Issues *issues)
{
    if (issues->count > 0)
        name_worst_issue(issues);
    if (count_in_service(fleet) == 0)
        ereport(NOTICE, errmsg("no asset is in service on %s", day_text(fleet->as_of)));
    /* A table of routine tests needs no failures. */
    for (int c = 0; c < fleet->class_count && !fleet->tests; c++)
        if (fleet->classes[c].source == SOURCE_NONE && fleet->classes[c].in_service > 0) {
            ereport(NOTICE,
                    errmsg("there are no failures to fit a model to, so estimates are NULL"),
                    errhint("Record failures as events of kind 'failure', or give each class a "
                            "model in classes."));
            break;
        }
}
