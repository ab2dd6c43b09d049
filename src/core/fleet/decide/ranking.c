#include "core/fleet/decide/ranking.h"

#include "core/fleet/data/intervals.h"
#include "core/numeric/key_order.h"

/* Higher is better; NaN where the strategy cannot judge the action. */
static double merit(const ActionValue *value, Strategy strategy)
{
    switch (strategy) {
    case STRATEGY_RELIABILITY:
        return value->eens_reduction > 0 ? value->eens_reduction : NAN;
    case STRATEGY_COST_EFFECTIVENESS:
        return -value->cost_per_mwh;
    case STRATEGY_ECONOMY:
        return -value->lcc_change;
    default:
        return value->lcc_change < 0 ? -value->lcc_change : NAN;
    }
}

static Option choose_action(const Fleet *fleet, const RankedAsset *ranked, Horizon horizon,
                            Strategy strategy)
{
    const AssetClass *asset_class = ranked->state->asset_class;
    Option best = {NULL, NAN, {NAN, NAN, NAN, NAN, NAN, NAN, NAN}};
    if (strategy == STRATEGY_WHOLE_LIFE)
        return ranked->verdict.action && ranked->verdict.wait == 0
                   ? asset_option(ranked->state, &ranked->prospect, ranked->verdict.action, horizon)
                   : best;
    for (int a = 0; a < asset_class->action_count; a++) {
        if (!is_on_offer(asset_class, &asset_class->actions[a]) ||
            is_just_done(fleet, ranked->state->asset, &asset_class->actions[a]))
            continue;
        Option option =
            asset_option(ranked->state, &ranked->prospect, &asset_class->actions[a], horizon);
        double score = merit(&option.value, strategy);
        double to_beat = merit(&best.value, strategy);
        if (isnan(score) || !avoids_failures(&option, &ranked->prospect))
            continue;
        if (!best.action || score > to_beat ||
            (score == to_beat && option.value.lcc_change < best.value.lcc_change))
            best = option;
    }
    return best;
}

/* Assets with no action follow in order of risk, and those with no model in order of age. */
static SortKey sort_key(const RankedAsset *ranked, Strategy strategy)
{
    if (!ranked->state->model)
        return (SortKey){NAN, -1 / (1 + ranked->state->wear.age)};
    if (strategy == STRATEGY_WHOLE_LIFE)
        return (SortKey){ranked->choice.action ? ranked->verdict.cost_of_delay : -1,
                         ranked->risk_cost};
    if (strategy == STRATEGY_RISK)
        return (SortKey){ranked->risk_cost, 0};
    return (SortKey){merit(&ranked->choice.value, strategy),
                     ranked->choice.action ? 0 : ranked->risk_cost};
}

Ranking rank_fleet(const Fleet *fleet, Horizon horizon, Strategy strategy)
{
    size_t count = count_in_service(fleet);
    Ranking ranking = {.assets = host_resize(NULL, count, sizeof(RankedAsset))};
    Planner *planner = strategy == STRATEGY_WHOLE_LIFE
                           ? new_planner(fleet, horizon.discount_rate > 0 ? horizon.discount_rate
                                                                          : USUAL_DISCOUNT_RATE)
                           : NULL;
    SortKey *keys = host_resize(NULL, count, sizeof(SortKey));

    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        host_poll_sometimes(i);
        if (!in_service(fleet, asset))
            continue;
        RankedAsset *ranked = &ranking.assets[ranking.count];
        ranked->state = &fleet->states[i];
        ranked->prospect = asset_prospect(ranked->state, horizon);
        ranked->risk_cost = cost_of(asset->failure_cost, ranked->prospect.discounted_failures);
        ranked->past_failures = count_failures(fleet, asset, -INFINITY, fleet->as_of);
        if (planner) {
            Position position = position_of(planner, asset);
            ranked->verdict = verdict_on(&position);
        }
        ranked->choice = choose_action(fleet, ranked, horizon, strategy);
        keys[ranking.count++] = sort_key(ranked, strategy);
    }
    ranking.order = order_by_keys(keys, ranking.count);
    host_free(keys);
    return ranking;
}
