/* The problems found in a register: counted by kind, and listed in full for fleet_issues. */
#ifndef RELIAMAINT_PG_REGISTER_ISSUES_H
#define RELIAMAINT_PG_REGISTER_ISSUES_H

#include "pg/support/results.h"

#define MAX_ISSUE_KINDS 64

/* Three texts that live as long as the library. */
typedef struct Problem {
    const char *relation;
    const char *name;
    const char *treatment;
} Problem;

typedef struct IssueKind {
    Problem problem;
    int64 count;
    char *example_id; /* the first in byte order, so that row order does not matter */
    char *example_detail;
} IssueKind;

typedef struct Issues {
    MemoryContext memory;
    Row *listing; /* or NULL */
    int64 count;
    int kind_count;
    IssueKind kinds[MAX_ISSUE_KINDS];
} Issues;

/* asset_id may be NULL. The format gives the detail. */
void add_issue(Issues *issues, Problem problem, const char *asset_id, const char *format, ...)
    pg_attribute_printf(4, 5);

#endif
