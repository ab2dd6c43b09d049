/* The failures of assets that are repaired, and the ages over which each asset was watched. */
#ifndef RELIAMAINT_CORE_LIFE_REPAIRABLE_FAILURE_LOG_H
#define RELIAMAINT_CORE_LIFE_REPAIRABLE_FAILURE_LOG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum LogKind {
    LOG_KIND_FAILURE,
    LOG_KIND_START,
    LOG_KIND_END,
    LOG_KIND_OTHER /* shows only that the asset was still watched */
} LogKind;

typedef struct LogEntry {
    double age;
    uint32_t asset; /* numbered from 0, without gaps */
    LogKind kind;
} LogEntry;

/* Both ends are included. */
typedef struct Window {
    double start;
    double end;
    bool ends_at_failure; /* nothing shows that the asset was watched any longer */
} Window;

typedef struct FailureLog {
    size_t assets;
    Window *windows;
    size_t count;
    LogEntry *failures;      /* in order of age, then of asset */
    size_t failures_outside; /* of their asset's window, and so left out */
    size_t empty_windows;    /* that end before they start */
} FailureLog;

/* The entries come in order of asset. */
FailureLog read_failure_log(const LogEntry *entries, size_t count);
void failure_log_free(FailureLog *log);

#endif
