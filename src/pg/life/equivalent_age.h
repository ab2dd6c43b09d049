/* Arguments that describe maintenance. */
#ifndef RELIAMAINT_PG_LIFE_EQUIVALENT_AGE_H
#define RELIAMAINT_PG_LIFE_EQUIVALENT_AGE_H

#include "pg/support/args.h"

#include "core/life/equivalent_age.h"

/* The words of the `memory` option, indexed by Memory. */
extern const char *const memory_words[];

static inline void check_maintenance_count(const char *what, double count)
{
    if (count > MAX_MAINTENANCES)
        reject_size(what, count, MAX_MAINTENANCES);
}

#endif
