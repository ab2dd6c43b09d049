/*
 * Whether assets that were watched at higher ages failed more often. Records that cover a few years
 * of each asset show ageing this way, and hardly at all within one asset's own history.
 */
#ifndef RELIAMAINT_CORE_LIFE_REPAIRABLE_AGE_CONTRAST_H
#define RELIAMAINT_CORE_LIFE_REPAIRABLE_AGE_CONTRAST_H

#include "core/life/repairable/failure_log.h"

/* In standard errors, and above 0 if the older fail more. NaN where the windows do not differ. */
double age_contrast(const FailureLog *log);

#endif
