/* The rows that an aggregate keeps until its final function. */
#ifndef RELIAMAINT_PG_SUPPORT_ROW_BUFFER_H
#define RELIAMAINT_PG_SUPPORT_ROW_BUFFER_H

#include "pg/support/glue.h"

#define MAX_BUFFERED_ROWS 10000000

typedef struct RowBuffer {
    MemoryContext context; /* the aggregate's */
    void *rows;
    size_t row_size;
    size_t count;
    size_t capacity; /* in bytes */
} RowBuffer;

/* A transition function's state, which starts with a RowBuffer; zeroed on the first call. */
void *buffered_state(FunctionCallInfo fcinfo, size_t state_size, size_t row_size);

/* Room for that many more rows. The row size may change while the buffer is empty. */
void *buffer_extend(RowBuffer *buffer, size_t count);

static inline void *buffer_add(RowBuffer *buffer)
{
    return buffer_extend(buffer, 1);
}

/* A final function works on a copy, because a window goes on using the state. */
void *buffer_copy(const RowBuffer *buffer);

#endif
