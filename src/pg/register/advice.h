/* How much each kind of problem matters, and what to do about it. */
#ifndef RELIAMAINT_PG_REGISTER_ADVICE_H
#define RELIAMAINT_PG_REGISTER_ADVICE_H

#include "pg/register/issues.h"

typedef enum Severity {
    SEVERITY_NOTE,    /* nothing was lost */
    SEVERITY_WARNING, /* some rows or values were not used as they stand */
    SEVERITY_SERIOUS  /* the results as a whole may be wrong */
} Severity;

const char *severity_word(Severity severity);
/* A warning about a tenth of the assets or events, and three or more, is serious. */
Severity severity_of(const Issues *issues, const IssueKind *kind);
const char *remedy_for(const IssueKind *kind);
/* The example's detail, after its asset if it has one. */
char *example_of(const IssueKind *kind);

/* By severity, then by count. */
void sort_worst_first(Issues *issues);

#endif
