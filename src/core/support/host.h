/*
 * What the core needs from the program around it: src/pg/support/host.c in the server,
 * test/unit/host.c in the unit tests.
 *
 * Each of these may leave by longjmp, on cancellation or when memory runs out. So the core never
 * holds malloc memory, GSL's included, across a call to one of them.
 */
#ifndef RELIAMAINT_CORE_SUPPORT_HOST_H
#define RELIAMAINT_CORE_SUPPORT_HOST_H

#include <stddef.h>

/* Zeroed and never NULL. The host frees it after the call; host_free only does so sooner. */
void *host_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
/* Like realloc: accepts NULL, and does not zero what it adds. */
void *host_resize(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));
void host_free(void *memory);

/* Lets the user cancel. Cheap; every loop that can run for a millisecond calls it. */
void host_poll(void);

static inline void host_poll_sometimes(size_t iteration)
{
    if (iteration % 4096 == 0)
        host_poll();
}

/* Polls, and says what the call is doing. The stage is a literal, and the total 0 if unknown. */
void host_progress(const char *stage, size_t done, size_t total);

static inline void host_progress_sometimes(const char *stage, size_t done, size_t total)
{
    if (done % 4096 == 0)
        host_progress(stage, done, total);
}

#define NEW_ARRAY(type, count) ((type *)host_alloc((count), sizeof(type)))

#endif
