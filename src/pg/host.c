/* The core's memory and cancellation, inside a backend. */
#include "pg/glue.h"

#include "utils/memutils.h"

#include "core/host.h"

static Size total_size(size_t count, size_t size)
{
    if (size > 0 && count > MaxAllocHugeSize / size)
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("cannot allocate %zu items of %zu bytes", count, size));
    return count * size;
}

void *host_alloc(size_t count, size_t size)
{
    /* The first touch of fresh pages is slow enough to need cancelling. */
    const Size step = 4 << 20;
    Size total = total_size(count, size);
    char *memory = palloc_extended(total, MCXT_ALLOC_HUGE);
    for (Size done = 0; done < total; done += step) {
        CHECK_FOR_INTERRUPTS();
        memset(memory + done, 0, Min(step, total - done));
    }
    return memory;
}

void *host_resize(void *memory, size_t count, size_t size)
{
    Size total = total_size(count, size);
    return memory ? repalloc_huge(memory, total) : palloc_extended(total, MCXT_ALLOC_HUGE);
}

void host_free(void *memory)
{
    if (memory)
        pfree(memory);
}

void host_poll(void)
{
    CHECK_FOR_INTERRUPTS();
}
