#include "core/fleet/model/fit.h"

#include "core/fleet/data/intervals.h"
#include "core/fleet/model/asset_state.h"
#include "core/fleet/model/class_fit.h"
#include "core/numeric/key_order.h"

static double mean_past_level(const ClassFit *fit)
{
    int count = fit->calendar.count < EQUAL_PERIODS ? fit->calendar.count : EQUAL_PERIODS;
    double sum = 0;
    for (int period = 1; period <= count; period++)
        sum += fit->past_levels[period];
    return count > 0 ? sum / count : 1;
}

static void add_to_means(ClassMeans *means, const AssetState *state)
{
    double share = 1.0 / state->asset_class->in_service;
    double rate = state->model ? model_hazard_over(state->model, state->wear.age, 1) : 0;
    means->rate += isfinite(rate) ? share * rate : 0;
    means->size += share * size_factor(state->asset_class->fit, state->asset->exposure);
    means->cost_ratio += share * state->asset->failure_cost / state->asset_class->failure_cost;
}

static void find_states(Fleet *fleet)
{
    fleet->states = host_resize(NULL, fleet->asset_count, sizeof(AssetState));
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        ClassFit *fit = fleet->classes[asset->class_index].fit;
        host_progress_sometimes("weighing each asset's record", i, fleet->asset_count);
        if (!in_service(fleet, asset))
            continue;
        fleet->states[i] = find_asset_state(fleet, asset, true);
        if (fit->needs_means)
            add_to_means(&fit->means, &fleet->states[i]);
    }
}

FactorDoubts fit_fleet(Fleet *fleet)
{
    AssetClass *end = fleet->classes + fleet->class_count;
    for (AssetClass *asset_class = fleet->classes; asset_class < end; asset_class++) {
        asset_class->fit = asset_class->fit ? asset_class->fit : new_class_fit();
        settle_intervals(fleet, asset_class);
    }
    FactorDoubts doubts = estimate_fleet(fleet);
    find_states(fleet);

    double failures = 0;
    for (const AssetClass *asset_class = fleet->classes; asset_class < end; asset_class++)
        failures +=
            asset_class->in_service * asset_class->fit->means.rate * asset_class->fit->means.size;
    double fleet_rate = failures / fmax(count_in_service(fleet), 1);
    for (AssetClass *asset_class = fleet->classes; asset_class < end; asset_class++)
        if (asset_class->fit->needs_means) {
            asset_class->fit->means.fleet_rate = fleet_rate;
            asset_class->fit->means.past_level = mean_past_level(asset_class->fit);
        }
    return doubts;
}

Fleet unfitted_copy(const Fleet *unfitted)
{
    Fleet fleet = *unfitted;
    fleet.classes = NEW_ARRAY(AssetClass, fleet.class_count);
    for (int c = 0; c < fleet.class_count; c++) {
        AssetClass *asset_class = &fleet.classes[c];
        *asset_class = unfitted->classes[c];
        asset_class->actions = NEW_ARRAY(Action, asset_class->action_count);
        for (int a = 0; a < asset_class->action_count; a++)
            asset_class->actions[a] = unfitted->classes[c].actions[a];
    }
    return fleet;
}

Fleet earlier_fleet(const Fleet *unfitted, int32_t day)
{
    Fleet fleet = unfitted_copy(unfitted);
    fleet.as_of = day;
    for (int c = 0; c < fleet.class_count; c++)
        fleet.classes[c].members.count = fleet.classes[c].in_service = fleet.classes[c].failures =
            0;
    group_fleet(&fleet);
    return fleet;
}

double tied_share(const Fleet *fleet)
{
    enum {
        SAMPLE = 2000
    };
    size_t stride = 1 + fleet->asset_count / SAMPLE;
    KeyedIndex *risks = NEW_ARRAY(KeyedIndex, SAMPLE);
    size_t count = 0;
    for (size_t i = 0; i < fleet->asset_count; i += stride)
        if (in_service(fleet, &fleet->assets[i]) && fleet->states[i].model)
            risks[count++].key =
                number_key(fleet->assets[i].failure_cost *
                           asset_prospect(&fleet->states[i], (Horizon){1, 0}).failures);
    sort_by_key(risks, count, NULL, NULL);

    size_t tied = 0;
    for (size_t first = 0, next = 0; first < count; first = next) {
        while (next < count && risks[next].key == risks[first].key)
            next++;
        tied += next - first >= 10 && 20 * (next - first) >= count ? next - first : 0;
    }
    host_free(risks);
    return tied / fmax(count, 1);
}
