#include "core/fleet/model/pooling.h"

#include <math.h>

#include "core/fleet/model/estimate.h"
#include "core/support/host.h"

typedef struct WeightedMean {
    double sum;
    double weight;
} WeightedMean;

static void add_weighted(WeightedMean *mean, double value, double weight)
{
    mean->sum += weight * value;
    mean->weight += weight;
}

/* Actions of one name share their estimates only under the same memory. */
static size_t lending_slot(const Action *action)
{
    return 2 * (size_t)action->kind + (action->memory == MEMORY_TOTAL);
}

static WeightedMean *mean_age_reductions(const Fleet *fleet)
{
    int kind_count = 0;
    for (int c = 0; c < fleet->class_count; c++) {
        const AssetClass *asset_class = &fleet->classes[c];
        if (asset_class->action_count > 0 &&
            asset_class->actions[asset_class->action_count - 1].kind >= kind_count)
            kind_count = asset_class->actions[asset_class->action_count - 1].kind + 1;
    }
    WeightedMean *means = NEW_ARRAY(WeightedMean, 2 * (size_t)kind_count);
    for (int c = 0; c < fleet->class_count; c++)
        for (int a = 0; a < fleet->classes[c].action_count; a++) {
            const Action *action = &fleet->classes[c].actions[a];
            if (action->source == SOURCE_FITTED)
                add_weighted(&means[lending_slot(action)], action->age_reduction,
                             1 / (action->standard_error * action->standard_error + 1e-12));
        }
    return means;
}

static void lend_age_reductions(Fleet *fleet)
{
    WeightedMean *means = mean_age_reductions(fleet);
    for (int c = 0; c < fleet->class_count; c++) {
        AssetClass *asset_class = &fleet->classes[c];
        bool borrowed = false;
        host_poll();
        for (int a = 0; a < asset_class->action_count; a++) {
            Action *action = &asset_class->actions[a];
            const WeightedMean *mean = &means[lending_slot(action)];
            if (action->source != SOURCE_NONE || mean->weight == 0)
                continue;
            action->source = SOURCE_POOLED;
            action->age_reduction = fmin(mean->sum / mean->weight, 1);
            action->standard_error = 1 / sqrt(mean->weight);
            borrowed = true;
        }
        /* Its equivalent ages have changed. */
        if (borrowed && asset_class->failures >= ENOUGH_FAILURES)
            estimate_alone(fleet, asset_class);
    }
    host_free(means);
}

static void pool_thin_classes(Fleet *fleet)
{
    bool any_thin = false;
    WeightedMean heterogeneity = {0};
    for (int c = 0; c < fleet->class_count; c++) {
        const AssetClass *asset_class = &fleet->classes[c];
        any_thin |= asset_class->source == SOURCE_NONE && asset_class->members.count > 0;
        if (asset_class->source == SOURCE_FITTED && asset_class->repairable)
            add_weighted(&heterogeneity, asset_class->heterogeneity, asset_class->failures);
    }
    ClassEstimate whole_fleet;
    if (!any_thin || !estimate_whole_fleet(fleet, &whole_fleet))
        return;
    /* The whole fleet's own figure also holds the differences between classes. */
    if (heterogeneity.weight > 0)
        whole_fleet.x[HETEROGENEITY] = heterogeneity.sum / heterogeneity.weight;

    for (int c = 0; c < fleet->class_count; c++)
        if (fleet->classes[c].source == SOURCE_NONE && fleet->classes[c].members.count > 0)
            estimate_pooled(fleet, &fleet->classes[c], &whole_fleet);
}

void fit_fleet(Fleet *fleet)
{
    for (int c = 0; c < fleet->class_count; c++) {
        AssetClass *asset_class = &fleet->classes[c];
        if (asset_class->failures >= ENOUGH_FAILURES &&
            (asset_class->source != SOURCE_GIVEN || lacks_age_reduction(asset_class)))
            estimate_alone(fleet, asset_class);
    }
    lend_age_reductions(fleet);
    pool_thin_classes(fleet);
}
