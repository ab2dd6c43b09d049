#include "core/fleet/decide/plan.h"

#include "core/fleet/data/intervals.h"
#include "core/numeric/key_order.h"
#include "core/numeric/knapsack/knapsack.h"

static double benefit_of(const ActionValue *value, PlanObjective objective)
{
    double benefit = objective == PLAN_NET_BENEFIT ? -value->lcc_change
                     : objective == PLAN_RISK      ? value->risk_reduction
                                                   : value->eens_reduction;
    /* Sums must stay finite even if a given model overflows. */
    return benefit > 1e200 ? 1e200 : benefit;
}

double count_options(const Fleet *fleet)
{
    double count = 0;
    for (int c = 0; c < fleet->class_count; c++) {
        const AssetClass *asset_class = &fleet->classes[c];
        for (int a = 0; a < asset_class->action_count; a++)
            count +=
                is_on_offer(asset_class, &asset_class->actions[a]) ? asset_class->in_service : 0;
    }
    return count;
}

/* An item's group is its asset, and its tag its action. */
static size_t list_items(const Fleet *fleet, Horizon horizon, PlanObjective objective, Item *items)
{
    size_t count = 0;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        if (!in_service(fleet, &fleet->assets[i]))
            continue;
        AssetState state = asset_state(fleet, &fleet->assets[i]);
        Prospect before = asset_prospect(&state, horizon);
        for (int a = 0; a < state.asset_class->action_count; a++) {
            const Action *action = &state.asset_class->actions[a];
            if (!is_on_offer(state.asset_class, action) || is_just_done(fleet, state.asset, action))
                continue;
            Option option = asset_option(&state, &before, action, horizon);
            double benefit = benefit_of(&option.value, objective);
            if (benefit > 0 && avoids_failures(&option, &before))
                items[count++] = (Item){option.cost, benefit, i, a};
        }
    }
    return count;
}

FleetPlan plan_fleet(const Fleet *fleet, Horizon horizon, PlanObjective objective, double budget)
{
    Item *items = host_resize(NULL, (size_t)count_options(fleet), sizeof(Item));
    Packing packing = pack(items, list_items(fleet, horizon, objective, items), budget);

    SortKey *keys = NEW_ARRAY(SortKey, packing.count);
    for (size_t i = 0; i < packing.count; i++)
        keys[i].first = items[i].value;
    uint32_t *order = order_by_keys(keys, packing.count);
    Funded *funded = NEW_ARRAY(Funded, packing.count);
    for (size_t i = 0; i < packing.count; i++) {
        const Item *item = &items[order[i]];
        AssetState state = asset_state(fleet, &fleet->assets[item->group]);
        Prospect before = asset_prospect(&state, horizon);
        funded[i] =
            (Funded){state.asset,
                     asset_option(&state, &before, &state.asset_class->actions[item->tag], horizon),
                     item->value};
    }
    host_free(items);
    return (FleetPlan){funded,        packing.count, packing.cost,
                       packing.value, packing.bound, packing.optimal};
}
