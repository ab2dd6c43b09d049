/* The steps that the text forms' readers share. A cursor moves only when its step succeeds. */
#ifndef RELIAMAINT_PG_SUPPORT_TEXT_READER_H
#define RELIAMAINT_PG_SUPPORT_TEXT_READER_H

#include "pg/support/glue.h"

/* Moves past white space and the token, in any case, if it comes next. */
static inline bool take(const char **cursor, const char *token)
{
    const char *start = *cursor + strspn(*cursor, " \t\r\n");
    if (pg_strncasecmp(start, token, strlen(token)) != 0)
        return false;
    *cursor = start + strlen(token);
    return true;
}

static inline bool take_number(const char **cursor, double *value)
{
    char *end;
    *value = strtod(*cursor, &end);
    bool found = end != *cursor;
    *cursor = end;
    return found;
}

static inline bool is_at_end(const char *cursor)
{
    return take(&cursor, "") && *cursor == '\0';
}

#endif
