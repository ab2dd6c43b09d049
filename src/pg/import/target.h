/* The table that an import fills. Everything is done with the caller's rights. */
#ifndef RELIAMAINT_PG_IMPORT_TARGET_H
#define RELIAMAINT_PG_IMPORT_TARGET_H

#include "pg/import/columns.h"

#include "nodes/primnodes.h"
#include "utils/relcache.h"

/* As SQL would read the name. */
RangeVar *parse_table_name(const char *name);

/* Creates the table, or empties it and adds the columns that it lacks. Other writers must wait. */
Relation open_empty_target(RangeVar *name, const ImportColumns *columns);

#endif
