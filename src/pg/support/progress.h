/* Notices of what a long call is doing, under the setting reliamaint.progress_interval. */
#ifndef RELIAMAINT_PG_SUPPORT_PROGRESS_H
#define RELIAMAINT_PG_SUPPORT_PROGRESS_H

#include "postgres.h"

typedef struct Progress {
    const char *stage; /* NULL before the first */
    size_t done;
    size_t total; /* 0 if unknown */
} Progress;

extern Progress progress;
extern int progress_interval; /* in milliseconds; 0 for none */

void define_progress_setting(void);
void report_progress_if_due(void);

#endif
