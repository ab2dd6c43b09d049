/* Fills a table through COPY's machinery, so that its indexes, constraints and triggers apply. */
#ifndef RELIAMAINT_PG_IMPORT_FILL_H
#define RELIAMAINT_PG_IMPORT_FILL_H

#include "pg/import/columns.h"

#include "utils/relcache.h"

/* The caller has checked the right to insert. */
void fill_table(Relation target, Table *table, const ImportColumns *columns);

#endif
