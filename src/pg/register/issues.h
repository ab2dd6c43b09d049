/* The problems found in a register: counted by kind, and listed in full for fleet_issues. */
#ifndef RELIAMAINT_PG_REGISTER_ISSUES_H
#define RELIAMAINT_PG_REGISTER_ISSUES_H

#include "pg/support/results.h"

#define MAX_ISSUE_KINDS 160

/* Three texts that live as long as the library. advice.c has the severity and remedy of each. */
typedef struct Problem {
    const char *relation;
    const char *name;
    const char *treatment;
} Problem;

typedef struct IssueKind {
    Problem problem;
    int64 count; /* of the rows that it concerns; an issue about no row counts as one */
    /* The issue about the most rows, then the first in byte order, whatever the order of rows. */
    char *example_id;
    char *example_detail;
    int64 example_rows;
} IssueKind;

typedef struct IssueLine {
    Problem problem;
    const char *asset_id;
    const char *detail;
} IssueLine;

typedef struct Issues {
    MemoryContext memory;
    Row *listing;  /* or NULL */
    bool is_audit; /* the issues are the result, so they need no NOTICE */
    int64 count;
    int64 asset_rows; /* that were read */
    int64 event_rows;
    List *lines; /* of IssueLine: all of them, unless they are very many */
    int kind_count;
    IssueKind kinds[MAX_ISSUE_KINDS];
} Issues;

/* asset_id may be NULL. The format gives the detail. */
void add_issue(Issues *issues, Problem problem, const char *asset_id, const char *format, ...)
    pg_attribute_printf(4, 5);

/* One issue that stands for many rows. It names the asset only if there is just one row. */
void add_issue_of_rows(Issues *issues, Problem problem, int64 rows, const char *asset_id,
                       const char *format, ...) pg_attribute_printf(5, 6);

void list_issue(Row *listing, const IssueLine *line);

/* "1 row" or "2 rows". */
char *counted(int64 count, const char *noun);

#endif
