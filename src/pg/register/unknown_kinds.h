/* Events of kinds that mean nothing here. A log has thousands, so each kind makes one issue. */
#ifndef RELIAMAINT_PG_REGISTER_UNKNOWN_KINDS_H
#define RELIAMAINT_PG_REGISTER_UNKNOWN_KINDS_H

#include "pg/register/loader.h"

typedef struct UnknownKinds UnknownKinds;

UnknownKinds *new_unknown_kinds(Loader *loader);
/* The kind may be NULL. */
void count_unknown_kind(UnknownKinds *unknown, const char *kind, const char *id, int32 day);
void report_unknown_kinds(const UnknownKinds *unknown);

#endif
