/*
 * A gamma factor for each level of a large category, and for each band of a number.
 *
 * During the fit an asset is judged only by the other assets of its group. Its own failures then
 * cannot explain themselves, so its class's heterogeneity and the group's variance stay apart.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_GROUPS_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_GROUPS_H

#include "core/fleet/model/estimate/class_estimate.h"

typedef struct Group {
    /* Each asset counts for less, the more of its record its own factor takes up. */
    double failures;
    double expected;
} Group;

typedef struct Grouping {
    int32_t count; /* 0: the factor has none */
    Group *groups;
    struct Membership *members; /* for each asset */
    double variance;
    double gain; /* in log-likelihood, over no differences between the groups */
} Grouping;

typedef struct Groupings {
    Grouping by_factor[MAX_RISK_FACTORS];
    Exchange *exchanges; /* NULL if there is no grouping */
} Groupings;

Groupings *begin_groupings(const Fleet *fleet, const FactorSurvey *surveys);
void free_groupings(Groupings *groupings);

/* From the exchanges of the last passes, whose factors it sets anew. */
void update_groupings(Groupings *groupings, const ClassEstimate *estimates, int count);

static inline double group_factor(const Grouping *grouping, int32_t group)
{
    return (1 + grouping->variance * grouping->groups[group].failures) /
           (1 + grouping->variance * grouping->groups[group].expected);
}

static inline double group_log_error(const Grouping *grouping, int32_t group)
{
    return sqrt(grouping->variance / (1 + grouping->variance * grouping->groups[group].failures));
}

/* The product of the factors of the asset's groups, with its own record in them. */
double whole_factor(const Groupings *groupings, uint32_t asset);

#endif
