#include "pg/support/progress.h"

#include <limits.h>
#include <math.h>

#include "access/xact.h"
#include "utils/guc.h"
#include "utils/timestamp.h"

Progress progress;
int progress_interval;

void define_progress_setting(void)
{
    DefineCustomIntVariable("reliamaint.progress_interval",
                            "Time between notices of what a long call is doing.",
                            "0 turns them off.", &progress_interval, 0, 0, INT_MAX, PGC_USERSET,
                            GUC_UNIT_MS, NULL, NULL, NULL);
    MarkGUCPrefixReserved("reliamaint");
}

void report_progress_if_due(void)
{
    static TimestampTz last_report;
    TimestampTz start = GetCurrentStatementStartTimestamp();
    TimestampTz now = GetCurrentTimestamp();
    if (!TimestampDifferenceExceeds(Max(start, last_report), now, progress_interval))
        return;
    last_report = now;
    char count[64] = "";
    if (progress.total > 0)
        snprintf(count, sizeof count, ", %.0f%% done",
                 floor(100.0 * (double)progress.done / (double)progress.total));
    else if (progress.done > 0)
        snprintf(count, sizeof count, ", %zu rows so far", progress.done);
    ereport(NOTICE,
            errmsg("reliamaint after %.1f s: %s%s", (double)(now - start) / USECS_PER_SEC,
                   progress.stage ? progress.stage : "computing", count),
            errhidestmt(true), errhidecontext(true));
}
