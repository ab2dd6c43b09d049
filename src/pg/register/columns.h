/* Finds the columns that a scan asks for among those of the user's relation. */
#ifndef RELIAMAINT_PG_REGISTER_COLUMNS_H
#define RELIAMAINT_PG_REGISTER_COLUMNS_H

#include "pg/register/record.h"

/* Fills in each field's name and type; an absent one has no name. Returns the relation's name. */
char *find_columns(const RelationScan *scan, Field *fields);

/* The names of the columns of dates, text or booleans that the caller may read. */
List *readable_columns(const char *role, Oid oid);

#endif
