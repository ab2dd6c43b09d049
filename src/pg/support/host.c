/* The core's memory, cancellation and progress, inside a backend. */
#include "pg/support/glue.h"

#include "utils/memutils.h"

#include <sys/mman.h>
#include <unistd.h>

#include "core/support/host.h"
#include "pg/support/progress.h"

static Size total_size(size_t count, size_t size)
{
    if (size > 0 && count > MaxAllocHugeSize / size)
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("cannot allocate %zu items of %zu bytes", count, size));
    return count * size;
}

/*
 * With small pages, a large array costs a page fault every 4 kB and a TLB miss on most jumps. This
 * is only advice: it does nothing on a server where transparent huge pages are off.
 */
static void *prefer_huge_pages(void *memory, Size size)
{
#ifdef MADV_HUGEPAGE
    if (size >= (Size)12 << 20) {
        Size offset = (uintptr_t)memory % sysconf(_SC_PAGESIZE);
        (void)madvise((char *)memory - offset, size + offset, MADV_HUGEPAGE);
    }
#endif
    return memory;
}

void *host_alloc(size_t count, size_t size)
{
    /* The first touch of fresh pages is slow enough to need cancelling. */
    const Size step = 4 << 20;
    Size total = total_size(count, size);
    char *memory = host_resize(NULL, count, size);
    for (Size done = 0; done < total; done += step) {
        CHECK_FOR_INTERRUPTS();
        memset(memory + done, 0, Min(step, total - done));
    }
    return memory;
}

void *host_resize(void *memory, size_t count, size_t size)
{
    Size total = total_size(count, size);
    memory = memory ? repalloc_huge(memory, total) : palloc_extended(total, MCXT_ALLOC_HUGE);
    return prefer_huge_pages(memory, total);
}

void host_free(void *memory)
{
    if (memory)
        pfree(memory);
}

void host_poll(void)
{
    CHECK_FOR_INTERRUPTS();
    if (unlikely(progress_interval > 0))
        report_progress_if_due();
}

void host_progress(const char *stage, size_t done, size_t total)
{
    progress = (Progress){stage, done, total};
    host_poll();
}
