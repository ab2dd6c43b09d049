/* What actions are worth: evaluate_action, fleet_options and fleet_plan. */
#include "pg/fleet/call.h"

#include "pg/life/life_model_type.h"

#include "core/economics/successors.h"

static void put_action_value(Row *row, const ActionValue *value)
{
    put_number(row, value->hazard_before);
    put_number(row, value->hazard_after);
    put_number(row, value->failures_avoided);
    put_number(row, value->risk_reduction);
    put_number(row, value->eens_reduction);
    put_number(row, value->lcc_change);
    put_number(row, value->cost_per_mwh);
}

static Prospect prospect_in_place(const Unit *unit, Horizon horizon)
{
    Prospect own = unit_prospect(unit, horizon);
    return unit->repairable ? own : with_successors(own, &(Succession){*unit, 1, 1}, horizon);
}

SQL_FUNCTION(evaluate_action)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    Unit unit = {.model = &model, .age = arg_number(&args, "age", RANGE_AGE), .factor = 1};
    double age_reduction = arg_number(&args, "age_reduction", RANGE_FRACTION);
    double cost = arg_number(&args, "cost", RANGE_NON_NEGATIVE);
    double failure_cost = arg_number(&args, "failure_cost", RANGE_NON_NEGATIVE);
    double energy = arg_number_or(&args, "energy_per_failure", RANGE_NON_NEGATIVE, NAN);
    Horizon horizon = {arg_number_or(&args, "horizon", RANGE_POSITIVE, 1), 0};
    horizon.discount_rate = arg_number_or(&args, "discount_rate", RANGE_NON_NEGATIVE, 0);
    unit.repairable = arg_bool_or(&args, true);
    if (args.missing)
        PG_RETURN_NULL();

    Prospect before = prospect_in_place(&unit, horizon);
    unit.age *= 1 - age_reduction;
    Prospect after = prospect_in_place(&unit, horizon);
    ActionValue value = value_action(&before, &after, cost, failure_cost, energy);
    if (isnan(value.failures_avoided) || isnan(value.lcc_change))
        reject_overflow();

    Row row;
    row_begin(&row, fcinfo);
    put_action_value(&row, &value);
    return row_result(&row);
}

static void put_option(Row *row, const Fleet *fleet, const Asset *asset, const Option *option)
{
    put_text(row, asset->id);
    put_text(row, fleet->classes[asset->class_index].name);
    put_text(row, option->action->name);
    put_number(row, option->cost);
    put_action_value(row, &option->value);
}

SQL_FUNCTION(fleet_options)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Horizon horizon = {arg_horizon(&call->args, 1), 0};
    horizon.discount_rate = arg_discount_rate(&call->args);
    if (!open_fleet(call))
        return 0;
    check_options(call, "fleet_options");

    const Fleet *fleet = &call->fleet;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        CHECK_FOR_INTERRUPTS();
        if (!in_service(fleet, &fleet->assets[i]))
            continue;
        AssetState state = asset_state(fleet, &fleet->assets[i]);
        Prospect before = asset_prospect(&state, horizon);
        for (int a = 0; a < state.asset_class->action_count; a++) {
            if (!is_on_offer(state.asset_class, &state.asset_class->actions[a]))
                continue;
            Option option = asset_option(&state, &before, &state.asset_class->actions[a], horizon);
            put_option(begin_fleet_row(call), fleet, state.asset, &option);
            end_fleet_row(call);
        }
    }
    return 0;
}

SQL_FUNCTION(fleet_plan)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double budget = arg_budget(&call->args);
    Horizon horizon = {arg_horizon(&call->args, 1), 0};
    PlanObjective objective = arg_objective(&call->args);
    horizon.discount_rate = arg_discount_rate(&call->args);
    if (!open_fleet(call))
        return 0;

    FleetPlan plan = checked_plan(call, horizon, objective, budget);
    if (plan.count == 0 && count_in_service(&call->fleet) > 0)
        ereport(NOTICE,
                errmsg("no action%s is worth funding", isinf(budget) ? "" : " within the budget"),
                errhint("Only savings within the horizon count, which is %g. fleet_options shows "
                        "what each action would save.",
                        horizon.length));
    for (size_t i = 0; i < plan.count; i++) {
        Row *row = begin_fleet_row(call);
        put_option(row, &call->fleet, plan.funded[i].asset, &plan.funded[i].option);
        put_number(row, plan.funded[i].benefit);
        put_number(row, plan.cost);
        put_number(row, plan.benefit);
        put_number(row, plan.bound);
        put_bool(row, plan.optimal);
        end_fleet_row(call);
    }
    return 0;
}
