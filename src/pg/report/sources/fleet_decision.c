/* The ranking and the one-off plan of a fitted fleet, told as one story. */
#include "pg/report/sources/from_fleet.h"

#include "utils/memutils.h"

#include "core/numeric/key_order.h"
#include "core/support/host.h"
#include "pg/fleet/causes.h"
#include "pg/register/record.h"

static AssetName name_of(const AssetState *state)
{
    return (AssetName){state->asset->id, state->asset_class->name, NULL};
}

static char *causes_of(const FleetSource *source, const AssetState *state)
{
    StringInfo text = makeStringInfo();
    if (!state->model)
        return NULL;
    append_causes(text, &source->call->fleet, state, source->horizon.length,
                  asset_prospect(state, source->horizon).failures, AGAINST_FLEET);
    appendStringInfoChar(text, '.');
    return text->data;
}

static void add_job(Excerpt *jobs, const FleetSource *source, const AssetState *state,
                    const Option *option)
{
    *ADD_ITEM(jobs->items, Job) = (Job){.asset = name_of(state),
                                        .action = option->action->name,
                                        .year = NAN,
                                        .due_year = NAN,
                                        .cost = option->cost,
                                        .worth = option->value.risk_reduction,
                                        .causes = causes_of(source, state)};
}

static Scenario scenario_of(const Report *report, const FleetPlan *plan, double budget_factor)
{
    Scenario scenario = {budget_factor,    (double)plan->count, plan->cost,
                         report->failures, report->risk,        NAN};
    for (size_t i = 0; i < plan->count; i++) {
        host_poll_sometimes(i);
        scenario.failures -= plan->funded[i].option.value.failures_avoided;
        scenario.risk -= plan->funded[i].option.value.risk_reduction;
    }
    return scenario;
}

static void add_scenario(Report *report, const FleetSource *source, double budget_factor)
{
    Scenario *scenario = ADD_ITEM(report->decision.scenarios, Scenario);
    MemoryContext scratch = new_scratch_context();
    MemoryContext caller = MemoryContextSwitchTo(scratch);
    FleetPlan plan = plan_fleet(&source->call->fleet, source->horizon, source->objective,
                                isinf(budget_factor) ? INFINITY : budget_factor * source->budget);
    *scenario = scenario_of(report, &plan, budget_factor);
    MemoryContextSwitchTo(caller);
    MemoryContextDelete(scratch);
}

static void add_scenarios(Report *report, const FleetSource *source)
{
    Decision *decision = &report->decision;
    if (isinf(source->budget) || source->budget == 0)
        return;
    decision->scenarios = list_make1(&decision->idle);
    add_scenario(report, source, 0.5);
    decision->scenarios = lappend(decision->scenarios, &decision->chosen);
    add_scenario(report, source, 1.5);
    add_scenario(report, source, INFINITY);
}

static void add_programmes(Decision *decision, const Fleet *fleet, const FleetPlan *plan)
{
    size_t *firsts = NEW_ARRAY(size_t, fleet->class_count + 1);
    for (int c = 0; c < fleet->class_count; c++)
        firsts[c + 1] = firsts[c] + fleet->classes[c].action_count;
    size_t count = firsts[fleet->class_count];
    Programme *programmes = NEW_ARRAY(Programme, count);
    SortKey *keys = NEW_ARRAY(SortKey, count);

    for (size_t i = 0; i < plan->count; i++) {
        const Funded *funded = &plan->funded[i];
        const AssetClass *asset_class = &fleet->classes[funded->asset->class_index];
        size_t index =
            firsts[funded->asset->class_index] + (funded->option.action - asset_class->actions);
        Programme *programme = &programmes[index];
        host_poll_sometimes(i);
        decision->programmes.total += programme->jobs == 0;
        *programme = (Programme){asset_class->name, funded->option.action->name,
                                 programme->jobs + 1, programme->cost + funded->option.cost};
        keys[index] = (SortKey){programme->cost, programme->jobs};
    }
    const uint32_t *order = order_by_keys(keys, count);
    for (int i = 0; i < fmin(decision->programmes.total, MOST_PROGRAMMES); i++)
        decision->programmes.items = lappend(decision->programmes.items, &programmes[order[i]]);
}

/* Notes in `funded`, which has a place for each asset, the action that the plan gives it. */
static void add_plan(Report *report, const FleetSource *source, const FleetPlan *plan,
                     const Action **funded)
{
    const Fleet *fleet = &source->call->fleet;
    Decision *decision = &report->decision;
    decision->kind = ONE_OFF_PLAN;
    decision->objective = source->objective == PLAN_RISK   ? "risk"
                          : source->objective == PLAN_EENS ? "eens"
                                                           : "net_benefit";
    decision->budget = source->budget;
    decision->discount_rate = source->horizon.discount_rate;
    decision->gap = plan->optimal ? 0 : plan->bound / plan->benefit - 1;
    decision->idle = scenario_of(report, &(FleetPlan){0}, 0);
    decision->chosen = scenario_of(report, plan, 1);
    decision->saving = decision->idle.risk - decision->chosen.risk - plan->cost;
    decision->jobs.total = (double)plan->count;
    for (size_t i = 0; i < plan->count; i++) {
        size_t index = plan->funded[i].asset - fleet->assets;
        host_poll_sometimes(i);
        funded[index] = plan->funded[i].option.action;
        if (i < MOST_JOBS)
            add_job(&decision->jobs, source, &fleet->states[index], &plan->funded[i].option);
    }
    add_programmes(decision, fleet, plan);
    add_scenarios(report, source);
}

static bool is_due(const Report *report, const Option *choice)
{
    return choice->action && (choice->value.lcc_change < 0 || names_only_due_work(report));
}

static void add_ranking(Report *report, const FleetSource *source, const Action *const *funded)
{
    const Fleet *fleet = &source->call->fleet;
    Decision *decision = &report->decision;
    for (size_t i = 0; i < source->ranking.count; i++) {
        const RankedAsset *ranked = &source->ranking.assets[source->ranking.order[i]];
        const AssetState *state = ranked->state;
        const Action *planned = funded[state - fleet->states];
        bool unfunded = !planned && is_due(report, &ranked->choice);
        host_poll_sometimes(i);
        if (unfunded) {
            decision->unfunded_cost += ranked->choice.cost;
            if (++decision->unfunded.total <= MOST_UNFUNDED)
                add_job(&decision->unfunded, source, state, &ranked->choice);
        }
        if (i >= MOST_RANKED)
            continue;
        const Action *action = unfunded ? ranked->choice.action : planned;
        *ADD_ITEM(report->ranking.items, RankedLine) =
            (RankedLine){.asset = name_of(state),
                         .age = years_between(state->asset->installed, fleet->as_of),
                         .failures = ranked->prospect.failures,
                         .risk = ranked->risk_cost,
                         .action = action ? action->name : NULL,
                         .year = NAN,
                         .funded = planned != NULL,
                         .causes = causes_of(source, state)};
    }
}

static void add_totals(Report *report, const Ranking *ranking)
{
    bool any_known = false;
    report->ranking.total = (double)ranking->count;
    for (size_t i = 0; i < ranking->count; i++) {
        const RankedAsset *ranked = &ranking->assets[i];
        host_poll_sometimes(i);
        report->has_costs |= ranked->state->asset->failure_cost != 1;
        if (isnan(ranked->prospect.failures))
            continue;
        any_known = true;
        report->failures += ranked->prospect.failures;
        report->risk += ranked->risk_cost;
    }
    if (!any_known)
        report->failures = report->risk = NAN;
}

void decide_from_fleet(Report *report, FleetSource *source)
{
    const FleetCall *call = source->call;
    const Action **funded = NEW_ARRAY(const Action *, call->fleet.asset_count);
    source->ranking = checked_ranking(call, source->horizon, source->strategy);
    add_totals(report, &source->ranking);
    if (OidIsValid(call->source.actions)) {
        FleetPlan plan = checked_plan(call, source->horizon, source->objective, source->budget);
        add_plan(report, source, &plan, funded);
    }
    add_ranking(report, source, funded);
}
