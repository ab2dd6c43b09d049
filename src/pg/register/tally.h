/* Counts rows that share a problem, so that one issue can stand for them. */
#ifndef RELIAMAINT_PG_REGISTER_TALLY_H
#define RELIAMAINT_PG_REGISTER_TALLY_H

#include "pg/support/glue.h"

/* Starts zeroed. The example is the first by id and day, whatever the order of rows. */
typedef struct Tally {
    int64 rows;
    char *id;
    int32 day;
} Tally;

/* Returns whether the row became the example. */
bool tally_row(Tally *tally, MemoryContext memory, const char *id, int32 day);

/* "such as T1 on 2020-01-31", or for one row "on 2020-01-31". */
char *tally_example(const Tally *tally);

#endif
