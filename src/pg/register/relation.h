/* Streams the rows of a user's table or view, with the caller's rights and snapshot. */
#ifndef RELIAMAINT_PG_REGISTER_RELATION_H
#define RELIAMAINT_PG_REGISTER_RELATION_H

#include "pg/register/record.h"

/* If dates, numbers or yes and no come as text, those columns are read twice. */
void scan_relation(const RelationScan *scan);

#endif
