#include "pg/register/issues.h"

#include "lib/stringinfo.h"

#define MAX_KEPT_LINES 100000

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

static void keep_example(Issues *issues, IssueKind *kind, int64 rows, const char *asset_id,
                         const char *detail)
{
    if (kind->example_id) {
        int order = rows != kind->example_rows ? (rows < kind->example_rows ? 1 : -1)
                                               : strcmp(asset_id, kind->example_id);
        if (order > 0 || (order == 0 && strcmp(detail, kind->example_detail) >= 0))
            return;
        pfree(kind->example_id);
        pfree(kind->example_detail);
    }
    kind->example_id = MemoryContextStrdup(issues->memory, asset_id);
    kind->example_detail = MemoryContextStrdup(issues->memory, detail);
    kind->example_rows = rows;
}

void list_issue(Row *listing, const IssueLine *line)
{
    put_text(listing, line->problem.relation);
    put_text(listing, line->asset_id);
    put_text(listing, line->problem.name);
    put_text(listing, line->detail);
    put_text(listing, line->problem.treatment);
    set_add_row(listing);
}

static void keep_line(Issues *issues, const IssueLine *line)
{
    MemoryContext caller = MemoryContextSwitchTo(issues->memory);
    IssueLine *kept = palloc(sizeof *kept);
    *kept = (IssueLine){line->problem, line->asset_id ? pstrdup(line->asset_id) : NULL,
                        pstrdup(line->detail)};
    issues->lines = lappend(issues->lines, kept);
    MemoryContextSwitchTo(caller);
}

static pg_attribute_printf(5, 0) void add(Issues *issues, Problem problem, int64 rows,
                                          const char *asset_id, const char *format, va_list values)
{
    StringInfoData detail;
    initStringInfo(&detail);
    for (int needed = 1; needed > 0;) {
        va_list copy;
        enlargeStringInfo(&detail, needed);
        va_copy(copy, values);
        needed = appendStringInfoVA(&detail, format, copy);
        va_end(copy);
    }

    IssueKind *kind = kind_of(issues, problem);
    issues->count++;
    kind->count += rows;
    keep_example(issues, kind, rows, asset_id ? asset_id : "", detail.data);
    IssueLine line = {problem, asset_id, detail.data};
    if (issues->listing)
        list_issue(issues->listing, &line);
    if (issues->count <= MAX_KEPT_LINES)
        keep_line(issues, &line);
    pfree(detail.data);
}

void add_issue(Issues *issues, Problem problem, const char *asset_id, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add(issues, problem, 1, asset_id, format, values);
    va_end(values);
}

void add_issue_of_rows(Issues *issues, Problem problem, int64 rows, const char *asset_id,
                       const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add(issues, problem, rows, rows == 1 ? asset_id : NULL, format, values);
    va_end(values);
}

char *counted(int64 count, const char *noun)
{
    return psprintf("%lld %s%s", (long long)count, noun, count == 1 ? "" : "s");
}
