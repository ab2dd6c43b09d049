/* fleet_ranking. */
#include "pg/fleet/call.h"

#include "core/fleet/decide/economics.h"
#include "core/support/host.h"
#include "pg/fleet/reason.h"

static void put_ranked(Row *row, const Fleet *fleet, const RankedAsset *ranked,
                       double economic_life)
{
    const AssetState *state = ranked->state;
    const Option *choice = &ranked->choice;
    put_text(row, state->asset->id);
    put_text(row, state->asset_class->name);
    put_number(row, years_between(state->asset->installed, fleet->as_of));
    put_number(row, state->wear.age);
    put_bigint(row, (int64)ranked->past_failures);
    put_number(row, ranked->prospect.hazard);
    put_number(row, asset_failure_probability(state, &ranked->prospect));
    put_number(row, ranked->prospect.failures);
    put_number(row, ranked->risk_cost);
    put_number(row, cost_of(state->asset->energy, ranked->prospect.failures));
    put_number(row, economic_life - state->wear.age);
    put_text(row, choice->action ? choice->action->name : NULL);
    put_number(row, choice->cost);
    put_number(row, choice->value.risk_reduction);
    put_number(row, choice->value.eens_reduction);
    put_number(row, choice->value.lcc_change);
    put_number(row, choice->value.cost_per_mwh);
    put_text(row, source_word(state->asset_class->source));
}

static pg_attribute_always_inline void prefetch_bytes(const void *start, size_t size)
{
    for (size_t offset = 0; offset < size + 63; offset += 64)
        __builtin_prefetch((const char *)start + offset);
}

/*
 * The result and the state, then the asset, then what that points to: each needs the one before.
 * Inlined by force, or GCC would drop the call as having no effect.
 */
static pg_attribute_always_inline void prefetch_ranks(const Fleet *fleet, const Ranking *ranking,
                                                      size_t i)
{
    if (i + 3 >= ranking->count)
        return;
    const AssetState *state = ranking->assets[ranking->order[i + 2]].state;
    const Asset *asset = ranking->assets[ranking->order[i + 1]].state->asset;
    prefetch_bytes(&ranking->assets[ranking->order[i + 3]], sizeof(RankedAsset));
    prefetch_bytes(state, sizeof *state);
    prefetch_bytes(&fleet->assets[state - fleet->states], sizeof(Asset));
    __builtin_prefetch(asset->id);
    if (fleet->factor_count > 0)
        __builtin_prefetch(fleet->factor_values + (state - fleet->states) * fleet->factor_count);
}

SQL_FUNCTION(fleet_ranking)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Horizon horizon = {arg_horizon(&call->args, 1), 0};
    Strategy strategy = arg_strategy(&call->args);
    horizon.discount_rate = arg_discount_rate(&call->args);
    if (strategy == STRATEGY_WHOLE_LIFE && horizon.discount_rate == 0)
        horizon.discount_rate = USUAL_DISCOUNT_RATE;
    if (!open_fleet(call))
        return 0;

    const Fleet *fleet = &call->fleet;
    Ranking ranking = checked_ranking(call, horizon, strategy);
    double *economic_lives = NEW_ARRAY(double, fleet->class_count);
    for (int c = 0; c < fleet->class_count; c++)
        economic_lives[c] = class_economic_life(&fleet->classes[c], horizon.discount_rate);

    for (size_t i = 0; i < ranking.count; i++) {
        const RankedAsset *ranked = &ranking.assets[ranking.order[i]];
        Row *row = begin_fleet_row(call);
        prefetch_ranks(fleet, &ranking, i);
        put_bigint(row, (int64)i + 1);
        put_ranked(row, fleet, ranked, economic_lives[ranked->state->asset->class_index]);
        put_text(row, ranking_reason(fleet, ranked, horizon.length, strategy));
        end_fleet_row(call);
    }
    return 0;
}
