/* The rows of `events` between reading them and filing them under their assets. */
#ifndef RELIAMAINT_PG_REGISTER_EVENT_ROWS_H
#define RELIAMAINT_PG_REGISTER_EVENT_ROWS_H

#include "pg/register/unknown_kinds.h"

typedef struct EventRow {
    uint32 asset; /* the first life of its id */
    int32 day;
    int64 microsecond : 40;
    int64 kind : 24;
    double amount; /* its reading, or for a failure its occurrences */
} EventRow;

typedef struct EventRows {
    EventRow *rows;
    size_t count;
    int *kind_factors; /* the risk factor that each kind is a reading of, or NOT_FOUND */
    UnknownKinds *unknown_kinds;
} EventRows;

extern const Problem event_too_early;

/* The advice follows the event's kind and day. */
void report_event(Loader *loader, Problem problem, const char *id, const char *kind, int32 day,
                  const char *advice);

/* Gives the fleet its events, readings and tests, and frees the rows. */
void file_events(Loader *loader, EventRows *events);

#endif
