#include "pg/support/row_buffer.h"

#include "pg/support/args.h"

#include "core/support/host.h"

void *buffered_state(FunctionCallInfo fcinfo, size_t state_size, size_t row_size)
{
    MemoryContext context;
    if (!AggCheckCallContext(fcinfo, &context))
        elog(ERROR, "a transition function was called outside an aggregate");
    if (!PG_ARGISNULL(0))
        return PG_GETARG_POINTER(0);
    RowBuffer *buffer = MemoryContextAllocZero(context, state_size);
    *buffer =
        (RowBuffer){context, MemoryContextAlloc(context, 8 * row_size), row_size, 0, 8 * row_size};
    return buffer;
}

void *buffer_extend(RowBuffer *buffer, size_t count)
{
    size_t used = buffer->count * buffer->row_size;
    size_t needed = used + count * buffer->row_size;
    if (buffer->count + count > MAX_BUFFERED_ROWS)
        reject_size("the number of rows in one fit", buffer->count + count, MAX_BUFFERED_ROWS);
    if (needed > buffer->capacity) {
        size_t capacity = Max(needed, 2 * buffer->capacity);
        buffer->rows = host_resize(buffer->rows, capacity, 1);
        buffer->capacity = capacity;
    }
    buffer->count += count;
    return (char *)buffer->rows + used;
}

void *buffer_copy(const RowBuffer *buffer)
{
    return memcpy(host_alloc(buffer->count, buffer->row_size), buffer->rows,
                  buffer->count * buffer->row_size);
}
