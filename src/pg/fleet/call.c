#include "pg/fleet/call.h"

#include "catalog/pg_type.h"
#include "nodes/execnodes.h"
#include "utils/date.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/syscache.h"

#include "pg/fleet/notices.h"
#include "pg/fleet/opened.h"
#include "pg/register/relation.h"

#define MAX_HORIZON_YEARS 1000
#define MAX_OPTIONS 20000000

const char *const strategy_words[] = {[STRATEGY_RISK] = "risk",
                                      [STRATEGY_RELIABILITY] = "reliability",
                                      [STRATEGY_ECONOMY] = "economy",
                                      [STRATEGY_COST_EFFECTIVENESS] = "cost_effectiveness",
                                      [STRATEGY_WHOLE_LIFE] = "whole_life",
                                      NULL};
static const char *const objective_words[] = {
    [PLAN_NET_BENEFIT] = "net_benefit", [PLAN_RISK] = "risk", [PLAN_EENS] = "eens", NULL};

const char *source_word(Source source)
{
    static const char *const words[] = {
        [SOURCE_GIVEN] = "given", [SOURCE_FITTED] = "fitted", [SOURCE_POOLED] = "pooled"};
    return words[source];
}

static Oid arg_relation(Args *args, bool required)
{
    Datum datum;
    bool given = required ? arg_datum(args, &datum) : arg_datum_if_given(args, &datum);
    return given ? DatumGetObjectId(datum) : InvalidOid;
}

static DateADT arg_as_of(Args *args)
{
    Datum datum;
    DateADT day = arg_datum_if_given(args, &datum) ? DatumGetDateADT(datum) : GetSQLCurrentDate();
    if (DATE_NOT_FINITE(day))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("as_of must be a finite date, but is %s", day_text(day)));
    return day;
}

FleetCall *begin_fleet_call(FunctionCallInfo fcinfo)
{
    FleetCall *call = palloc0(sizeof(FleetCall));
    call->args = args_begin(fcinfo);
    call->source.assets = arg_relation(&call->args, true);
    call->source.events = arg_relation(&call->args, true);
    call->source.classes = arg_relation(&call->args, false);
    call->source.actions = arg_relation(&call->args, false);
    call->source.last_day = call->fleet.as_of = arg_as_of(&call->args);
    /* The type lives beside this function, wherever the search path points. */
    call->source.model_type =
        GetSysCacheOid2(TYPENAMENSP, Anum_pg_type_oid, CStringGetDatum("life_model"),
                        ObjectIdGetDatum(get_func_namespace(fcinfo->flinfo->fn_oid)));
    call->issues.memory = CurrentMemoryContext;
    call->row_memory = new_scratch_context();
    return call;
}

FleetCall *begin_fleet_set(FunctionCallInfo fcinfo)
{
    FleetCall *call = begin_fleet_call(fcinfo);
    set_begin(&call->row, fcinfo);
    return call;
}

Row *begin_fleet_row(FleetCall *call)
{
    host_progress_sometimes("writing the result", call->rows_written++, 0);
    MemoryContextSwitchTo(call->row_memory);
    return &call->row;
}

void end_fleet_row(FleetCall *call)
{
    set_add_row(&call->row);
    MemoryContextSwitchTo(call->issues.memory);
    MemoryContextReset(call->row_memory);
}

bool open_fleet(FleetCall *call)
{
    if (call->args.missing)
        return false;
    const ReturnSetInfo *info = (const ReturnSetInfo *)call->args.fcinfo->resultinfo;
    Issues *issues = &call->issues;
    OpenedFleet *opened = open_shared_fleet(
        &call->source, call->fleet.as_of,
        call->row.set ? info->econtext->ecxt_per_query_memory : NULL, issues->listing);
    bool is_audit = issues->is_audit;
    call->fleet = opened->fleet;
    call->unfitted = &opened->unfitted;
    *issues = opened->issues;
    issues->memory = CurrentMemoryContext;
    if (!is_audit && !opened->has_given_notice)
        raise_notices(&call->fleet, issues);
    opened->has_given_notice |= !is_audit;
    host_progress("working out the result", 0, 0);
    return true;
}

double arg_horizon(Args *args, double fallback)
{
    double horizon = arg_number_or(args, "horizon", RANGE_POSITIVE, fallback);
    if (horizon > MAX_HORIZON_YEARS)
        reject_size("horizon, in years,", horizon, MAX_HORIZON_YEARS);
    return horizon;
}

double arg_discount_rate(Args *args)
{
    /* The fleet works in years, so a rate above 1 is a percentage by mistake. */
    return arg_number_or(args, "discount_rate", RANGE_FRACTION, 0);
}

double arg_budget(Args *args)
{
    return arg_number_or(args, "budget", (Range){0, INFINITY, "at least 0", HINT_NONE}, INFINITY);
}

Strategy arg_strategy(Args *args)
{
    return arg_choice_or(args, "strategy", strategy_words, STRATEGY_RISK);
}

PlanObjective arg_objective(Args *args)
{
    return arg_choice_or(args, "objective", objective_words, PLAN_NET_BENEFIT);
}

static void require_actions(const FleetCall *call, const char *purpose)
{
    if (!OidIsValid(call->source.actions))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s needs actions, but that argument is NULL", purpose),
                errhint("Pass a table with the columns action, cost and age_reduction."));
}

static void require_energy(const Fleet *fleet, const char *purpose)
{
    for (size_t i = 0; i < fleet->asset_count; i++)
        if (!isnan(fleet->assets[i].energy))
            return;
    if (fleet->asset_count > 0)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s needs load_mw and outage_hours, but no asset has both", purpose),
                errhint("Add these columns to assets or to classes."));
}

void check_options(const FleetCall *call, const char *purpose)
{
    double count = count_options(&call->fleet);
    require_actions(call, purpose);
    if (count > MAX_OPTIONS)
        reject_size("the number of pairs of an asset and an action", count, MAX_OPTIONS);
}

void check_choices(const FleetCall *call, const char *purpose)
{
    const Fleet *fleet = &call->fleet;
    int most = 0;
    for (int c = 0; c < fleet->class_count; c++)
        most = Max(most, count_choices(&fleet->classes[c]));
    if (most > MAX_CHOICES)
        reject_size("the number of actions that are offered for one class", most, MAX_CHOICES);
    if (most == 0 && count_in_service(fleet) > 0)
        ereport(NOTICE, errmsg("%s has no action to choose from", purpose),
                errhint("Give classes a replacement_cost, or pass actions with a cost and an "
                        "age_reduction."));
}

Ranking checked_ranking(const FleetCall *call, Horizon horizon, Strategy strategy)
{
    const char *purpose = psprintf("strategy '%s'", strategy_words[strategy]);
    if (strategy == STRATEGY_RELIABILITY || strategy == STRATEGY_COST_EFFECTIVENESS)
        require_energy(&call->fleet, purpose);
    if (strategy == STRATEGY_WHOLE_LIFE)
        check_choices(call, purpose);
    else if (strategy != STRATEGY_RISK)
        require_actions(call, purpose);
    return rank_fleet(&call->fleet, horizon, strategy);
}

FleetPlan checked_plan(const FleetCall *call, Horizon horizon, PlanObjective objective,
                       double budget)
{
    if (objective == PLAN_EENS)
        require_energy(&call->fleet, "objective 'eens'");
    check_options(call, "a plan");
    return plan_fleet(&call->fleet, horizon, objective, budget);
}
