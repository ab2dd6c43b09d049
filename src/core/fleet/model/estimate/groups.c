#include "core/fleet/model/estimate/groups.h"

#define NO_GROUP (-1)
#define TYPICAL_VARIANCE 0.02
#define FIRMNESS 0.5
#define SWEEPS 2

typedef struct Membership {
    int32_t group;
    float weight;   /* of its record in the group's */
    float factor;   /* from the rest of the group */
    float variance; /* of that */
} Membership;

static Grouping new_grouping(const Fleet *fleet, const FactorSurvey *surveys, int factor)
{
    const FactorSurvey *survey = &surveys[factor];
    Grouping grouping = {survey->level_count + 1, NEW_ARRAY(Group, survey->level_count + 1),
                         NEW_ARRAY(Membership, fleet->asset_count), TYPICAL_VARIANCE, 0};
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        double value = factor_value(fleet, asset, factor);
        host_poll_sometimes(i);
        /* A missing number has a term of its own. */
        bool belongs = asset->installed <= fleet->as_of &&
                       has_factor(fleet->classes[asset->class_index].factors, factor) &&
                       !(isnan(value) && survey->role == ROLE_NUMBER);
        grouping.members[i] = (Membership){belongs ? group_of(survey, value) : NO_GROUP, 0, 1, 0};
    }
    return grouping;
}

Groupings *begin_groupings(const Fleet *fleet, const FactorSurvey *surveys)
{
    Groupings *groupings = NEW_ARRAY(Groupings, 1);
    for (int f = 0; f < fleet->factor_count; f++) {
        bool has_bands = surveys[f].role == ROLE_NUMBER &&
                         fleet->factors[f].kind == FACTOR_NUMBER && surveys[f].level_count > 2;
        if (surveys[f].role != ROLE_MANY_LEVELS && !has_bands)
            continue;
        groupings->by_factor[f] = new_grouping(fleet, surveys, f);
        if (!groupings->exchanges)
            groupings->exchanges = NEW_ARRAY(Exchange, fleet->asset_count);
    }
    for (size_t i = 0; groupings->exchanges && i < fleet->asset_count; i++)
        groupings->exchanges[i].factor = 1;
    return groupings;
}

void free_groupings(Groupings *groupings)
{
    for (int f = 0; f < MAX_RISK_FACTORS; f++) {
        host_free(groupings->by_factor[f].groups);
        host_free(groupings->by_factor[f].members);
    }
    host_free(groupings->exchanges);
    host_free(groupings);
}

/* Negative binomial, against a variance of 0. */
static double variance_likelihood(const Grouping *grouping, double variance)
{
    double k = 1 / variance;
    double constant = lgamma(k);
    double sum = 0;
    for (int32_t g = 0; g < grouping->count; g++) {
        const Group *group = &grouping->groups[g];
        host_poll_sometimes(g);
        sum += group->expected - (group->failures + k) * log1p(variance * group->expected);
        if (group->failures > 0)
            sum += lgamma(group->failures + k) - constant + group->failures * log(variance);
    }
    return sum;
}

/* One guarded Newton step in the logarithm, under a prior like a Spread's. */
static void update_variance(Grouping *grouping)
{
    const double gap = 0.3;
    const double longest = 1.5;
    double heights[3];
    for (int i = 0; i < 3; i++) {
        double ratio = grouping->variance * exp((i - 1) * gap) / TYPICAL_VARIANCE;
        double likelihood = variance_likelihood(grouping, ratio * TYPICAL_VARIANCE);
        heights[i] = likelihood + FIRMNESS * (log(ratio) / 2 - log1p(ratio));
        if (i == 1)
            grouping->gain = likelihood;
    }
    double slope = (heights[2] - heights[0]) / (2 * gap);
    double bend = (2 * heights[1] - heights[0] - heights[2]) / (gap * gap);
    double step = slope / fmax(bend, fabs(slope) / longest);
    if (isfinite(step))
        grouping->variance = clamp(grouping->variance * exp(step), 1e-5, 10);
}

static void total_groups(Grouping *grouping, const Fleet *fleet, Exchange *exchanges,
                         const double *thetas)
{
    Group *totals = NEW_ARRAY(Group, grouping->count);
    for (size_t i = 0; i < fleet->asset_count; i++) {
        Membership *member = &grouping->members[i];
        Exchange *exchange = &exchanges[i];
        host_poll_sometimes(i);
        if (member->group == NO_GROUP)
            continue;
        exchange->factor /= member->factor;
        exchange->variance = fmax(exchange->variance - member->variance, 0);
        double expected = exchange->expected * exchange->factor;
        double theta = joint_variance(thetas[i], exchange->variance);
        member->weight =
            expected < 1e30
                ? (float)(1 / (1 + theta * expected * group_factor(grouping, member->group)))
                : 0;
        if (member->weight > 0) {
            totals[member->group].failures += member->weight * exchange->failures;
            totals[member->group].expected += member->weight * expected;
        }
    }
    host_free(grouping->groups);
    grouping->groups = totals;
}

static void judge_members(Grouping *grouping, const Fleet *fleet, Exchange *exchanges)
{
    for (size_t i = 0; i < fleet->asset_count; i++) {
        Membership *member = &grouping->members[i];
        Exchange *exchange = &exchanges[i];
        host_poll_sometimes(i);
        if (member->group == NO_GROUP)
            continue;
        Group others = grouping->groups[member->group];
        if (member->weight > 0) {
            others.failures = fmax(others.failures - member->weight * exchange->failures, 0);
            others.expected =
                fmax(others.expected - member->weight * exchange->expected * exchange->factor, 0);
        }
        double evidence = 1 + grouping->variance * others.failures;
        member->factor =
            (float)clamp(evidence / (1 + grouping->variance * others.expected), 1e-4, 1e4);
        member->variance = (float)(grouping->variance / evidence);
        exchange->factor *= member->factor;
        exchange->variance += member->variance;
    }
}

void update_groupings(Groupings *groupings, const ClassEstimate *estimates, int count)
{
    const Fleet *fleet = estimates->design.fleet;
    double *thetas = NEW_ARRAY(double, fleet->asset_count);
    for (const ClassEstimate *estimate = estimates; estimate < estimates + count; estimate++) {
        double theta = heterogeneity_at(&estimate->design, estimate->x);
        host_poll();
        for (size_t i = 0; i < estimate->design.members.count; i++)
            thetas[estimate->design.members.indices[i]] = theta;
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (Grouping *grouping = groupings->by_factor;
             grouping < groupings->by_factor + fleet->factor_count; grouping++) {
            if (grouping->count == 0)
                continue;
            total_groups(grouping, fleet, groupings->exchanges, thetas);
            update_variance(grouping);
            judge_members(grouping, fleet, groupings->exchanges);
        }
    host_free(thetas);
}

double whole_factor(const Groupings *groupings, uint32_t asset)
{
    double factor = 1;
    for (const Grouping *grouping = groupings->by_factor;
         grouping < groupings->by_factor + MAX_RISK_FACTORS; grouping++)
        if (grouping->count > 0 && grouping->members[asset].group != NO_GROUP)
            factor *= group_factor(grouping, grouping->members[asset].group);
    return factor;
}
