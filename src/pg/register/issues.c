#include "pg/register/issues.h"

#include "lib/stringinfo.h"

static IssueKind *kind_of(Issues *issues, Problem problem)
{
    for (int i = 0; i < issues->kind_count; i++) {
        const Problem *known = &issues->kinds[i].problem;
        if (strcmp(known->name, problem.name) == 0 &&
            strcmp(known->relation, problem.relation) == 0 &&
            strcmp(known->treatment, problem.treatment) == 0)
            return &issues->kinds[i];
    }
    if (issues->kind_count == MAX_ISSUE_KINDS)
        elog(ERROR, "too many kinds of issue");
    issues->kinds[issues->kind_count].problem = problem;
    return &issues->kinds[issues->kind_count++];
}

static void keep_example(Issues *issues, IssueKind *kind, const char *asset_id, const char *detail)
{
    if (kind->example_id) {
        int order = strcmp(asset_id, kind->example_id);
        if (order > 0 || (order == 0 && strcmp(detail, kind->example_detail) >= 0))
            return;
        pfree(kind->example_id);
        pfree(kind->example_detail);
    }
    kind->example_id = MemoryContextStrdup(issues->memory, asset_id);
    kind->example_detail = MemoryContextStrdup(issues->memory, detail);
}

void add_issue(Issues *issues, Problem problem, const char *asset_id, const char *format, ...)
{
    StringInfoData detail;
    initStringInfo(&detail);
    for (;;) {
        va_list values;
        va_start(values, format);
        int needed = appendStringInfoVA(&detail, format, values);
        va_end(values);
        if (needed == 0)
            break;
        enlargeStringInfo(&detail, needed);
    }

    IssueKind *kind = kind_of(issues, problem);
    issues->count++;
    kind->count++;
    keep_example(issues, kind, asset_id ? asset_id : "", detail.data);
    if (issues->listing) {
        put_text(issues->listing, problem.relation);
        put_text(issues->listing, asset_id);
        put_text(issues->listing, problem.name);
        put_text(issues->listing, detail.data);
        put_text(issues->listing, problem.treatment);
        set_add_row(issues->listing);
    }
    pfree(detail.data);
}
