/* Signs, in the records alone, that a register or its log is not what it seems. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_RECORD_CHECKS_H
#define RELIAMAINT_CORE_FLEET_DATA_RECORD_CHECKS_H

#include "core/fleet/data/fleet.h"

#define CLOSE_DAYS 7

/* Failures are counted by their rows, whatever number each stands for. */
typedef struct ClassRecords {
    size_t failures;
    size_t final_failures; /* in the month before the asset's retirement */
    size_t retired;
    int32_t first_installed;
    int32_t first_failure; /* of assets with no records_from, or NEVER */
    int32_t last_failure;  /* or INT32_MIN */
    double asset_years;    /* on record */
    size_t close_failures; /* within CLOSE_DAYS of the one before */
    double distant_pairs;  /* of one asset's failures, some weeks apart */
    double close_if_even;  /* to expect if each asset's failures fell evenly over its record */
} ClassRecords;

/* For each class, from the records up to last_day. */
ClassRecords *summarise_records(const Fleet *fleet, int32_t last_day);

/* How many close failures chance explains, if there are clearly more; otherwise NaN. */
double close_failures_by_chance(const ClassRecords *records);

/* Whether assets with no records_from failed too seldom before the first failure, for their ages.
 */
bool records_begin_late(const Fleet *fleet, Members members, const ClassRecords *records,
                        int32_t last_day);

/* The day of the fleet's last failure if the silence since is too long for chance, or else NEVER.
 */
int32_t early_end_of_records(const Fleet *fleet, const ClassRecords *records, int32_t last_day);

#endif
