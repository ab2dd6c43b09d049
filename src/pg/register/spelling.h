/* When two spellings are one name. No locale or collation plays a part. */
#ifndef RELIAMAINT_PG_REGISTER_SPELLING_H
#define RELIAMAINT_PG_REGISTER_SPELLING_H

#include "pg/support/glue.h"

/* In lower case and half width, with single spaces, and without outer spaces or a final period. */
char *folded(const char *word);
/* Folded, with underscores for spaces and hyphens. */
char *column_key(const char *name);
/* Folded, and without the zeros that spreadsheets add and remove: 007 and 7.0 are 7. */
char *id_key(const char *id);

/* Whether one name could be a slip for the other: they are long enough, and nearly the same. */
bool looks_like(const char *name, const char *other);
/* NULL, empty, or only white space. */
bool is_blank(const char *word);

#endif
