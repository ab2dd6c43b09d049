#include "core/life/repairable/failure_log.h"

#include <math.h>

#include "core/numeric/key_order.h"
#include "core/support/host.h"

/* From the first start, or 0, to the last end, or else the last row. */
static Window window_of(const LogEntry *entries, size_t count)
{
    double start = INFINITY;
    double latest[LOG_KIND_OTHER + 1] = {-1, -1, -1, -1};
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        latest[entries[i].kind] = fmax(latest[entries[i].kind], entries[i].age);
        if (entries[i].kind == LOG_KIND_START)
            start = fmin(start, entries[i].age);
    }
    Window window = {start < INFINITY ? start : 0, latest[LOG_KIND_END], false};
    if (window.end < 0) {
        double last_other = fmax(latest[LOG_KIND_START], latest[LOG_KIND_OTHER]);
        window.end = fmax(latest[LOG_KIND_FAILURE], last_other);
        window.ends_at_failure = latest[LOG_KIND_FAILURE] >= last_other;
    }
    return window;
}

FailureLog read_failure_log(const LogEntry *entries, size_t count)
{
    FailureLog log = {.assets = count > 0 ? entries[count - 1].asset + 1 : 0};
    log.windows = NEW_ARRAY(Window, log.assets + 1);
    KeyedIndex *order = host_resize(NULL, count + 1, sizeof(KeyedIndex));
    for (size_t first = 0, next = 0; first < count; first = next) {
        while (next < count && entries[next].asset == entries[first].asset)
            host_poll_sometimes(next++);
        Window window = window_of(entries + first, next - first);
        for (size_t i = first; i < next; i++) {
            host_poll_sometimes(i);
            if (entries[i].kind != LOG_KIND_FAILURE)
                continue;
            if (entries[i].age >= window.start && entries[i].age <= window.end)
                order[log.count++] = (KeyedIndex){number_key(entries[i].age), i};
            else
                log.failures_outside++;
        }
        log.empty_windows += window.end < window.start;
        log.windows[entries[first].asset] = window;
    }
    sort_by_key(order, log.count, NULL, NULL);
    log.failures = host_resize(NULL, log.count + 1, sizeof(LogEntry));
    for (size_t i = 0; i < log.count; i++) {
        host_poll_sometimes(i);
        log.failures[i] = entries[order[i].index];
    }
    host_free(order);
    return log;
}

void failure_log_free(FailureLog *log)
{
    host_free(log->windows);
    host_free(log->failures);
}
