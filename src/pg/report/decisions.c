/* The report's ranking and plan. */
#include "pg/report/report.h"

#include "core/support/host.h"
#include "core/numeric/key_order.h"
#include "pg/fleet/reason.h"

#define SHOWN_ASSETS 15
#define SHOWN_ACTIONS 8

static void write_ranked(const Report *report, size_t place, double highest_risk)
{
    StringInfo page = report->page;
    const RankedAsset *ranked = &report->ranking.assets[report->ranking.order[place]];
    const Asset *asset = ranked->state->asset;
    double share = ranked->risk_cost / highest_risk;
    begin_table_row(page);
    figure_cell(page, place + 1);
    text_cell(page, "id", asset->id);
    text_cell(page, "name", ranked->state->asset_class->name);
    figure_cell(page, floor(years_between(asset->installed, report->call->fleet.as_of)));
    figure_cell(page, ranked->risk_cost);
    appendStringInfo(page, "<td class=\"bar\"><i style=\"width:%.0f%%\"></i></td>",
                     isnan(share) ? 0 : 100 * share);
    text_cell(page, "name", ranked->choice.action ? ranked->choice.action->name : "-");
    text_cell(
        page, "why",
        ranking_reason(&report->call->fleet, ranked, report->horizon.length, report->strategy));
    end_table_row(page);
}

void write_ranking(const Report *report)
{
    static const char *const orders[] = {
        [STRATEGY_RISK] = "by risk. An action is named where it saves more than it costs",
        [STRATEGY_RELIABILITY] = "by the unsupplied energy that their best action saves",
        [STRATEGY_ECONOMY] = "by what their best action saves beyond its cost",
        [STRATEGY_COST_EFFECTIVENESS] = "by their best action's cost for each MWh saved"};
    StringInfo page = report->page;
    const Ranking *ranking = &report->ranking;
    size_t shown = Min(ranking->count, SHOWN_ASSETS);
    double highest_risk = 0;
    for (size_t i = 0; i < shown; i++)
        highest_risk = fmax(highest_risk, ranking->assets[ranking->order[i]].risk_cost);

    appendStringInfo(page,
                     "<section>\n<h2>Assets to look at first</h2>\n<p>The top %zu of %s, %s.</p>\n",
                     shown, figure(ranking->count), orders[report->strategy]);
    begin_table(page, "#Rank|Asset|Class|#Age|#Risk||Action|Why");
    for (size_t i = 0; i < shown; i++)
        write_ranked(report, i, highest_risk);
    end_table(page);
    appendStringInfoString(page, "</section>\n");
}

/* The funded actions of one kind on one class. */
typedef struct Programme {
    const AssetClass *asset_class;
    const Action *action;
    double count;
    double cost;
    double risk_reduction;
} Programme;

static void write_programmes(const Report *report)
{
    const Fleet *fleet = &report->call->fleet;
    StringInfo page = report->page;
    size_t *firsts = NEW_ARRAY(size_t, fleet->class_count + 1);
    for (int c = 0; c < fleet->class_count; c++)
        firsts[c + 1] = firsts[c] + fleet->classes[c].action_count;
    size_t count = firsts[fleet->class_count];
    Programme *programmes = NEW_ARRAY(Programme, count);
    SortKey *keys = NEW_ARRAY(SortKey, count);

    for (size_t i = 0; i < report->plan.count; i++) {
        const Funded *funded = &report->plan.funded[i];
        const AssetClass *asset_class = &fleet->classes[funded->asset->class_index];
        size_t index =
            firsts[funded->asset->class_index] + (funded->option.action - asset_class->actions);
        Programme *programme = &programmes[index];
        host_poll_sometimes(i);
        *programme = (Programme){asset_class, funded->option.action, programme->count + 1,
                                 programme->cost + funded->option.cost,
                                 programme->risk_reduction + funded->option.value.risk_reduction};
        keys[index] = (SortKey){programme->cost, programme->count};
    }

    const uint32_t *order = order_by_keys(keys, count);
    appendStringInfoString(page, "<div><h3>Where the money goes</h3>\n");
    begin_table(page, "Class|Action|#Assets|#Cost|#Risk removed");
    for (size_t i = 0; i < Min(count, SHOWN_ACTIONS) && programmes[order[i]].count > 0; i++) {
        const Programme *programme = &programmes[order[i]];
        begin_table_row(page);
        text_cell(page, "name", programme->asset_class->name);
        text_cell(page, "name", programme->action->name);
        figure_cell(page, programme->count);
        figure_cell(page, programme->cost);
        figure_cell(page, programme->risk_reduction);
        end_table_row(page);
    }
    end_table(page);
    if (count > SHOWN_ACTIONS && programmes[order[SHOWN_ACTIONS]].count > 0)
        APPEND_PHRASE(page, "<p>These are the # largest items.</p>", SHOWN_ACTIONS);
    appendStringInfoString(page, "</div>\n");
}

static void write_funded(const Report *report)
{
    StringInfo page = report->page;
    appendStringInfoString(page, "<div><h3>The actions that gain most</h3>\n");
    begin_table(page, "Asset|Action|#Cost|#Failures avoided|#Risk removed");
    for (size_t i = 0; i < Min(report->plan.count, SHOWN_ACTIONS); i++) {
        const Funded *funded = &report->plan.funded[i];
        begin_table_row(page);
        text_cell(page, "id", funded->asset->id);
        text_cell(page, "name", funded->option.action->name);
        figure_cell(page, funded->option.cost);
        figure_cell(page, funded->option.value.failures_avoided);
        figure_cell(page, funded->option.value.risk_reduction);
        end_table_row(page);
    }
    end_table(page);
    appendStringInfoString(page, "</div>\n");
}

static void describe_plan(const Report *report)
{
    static const char *const gains[] = {[PLAN_NET_BENEFIT] = ", and saves # beyond that cost. ",
                                        [PLAN_RISK] = ", and removes a risk of #. ",
                                        [PLAN_EENS] = ", and saves # MWh of unsupplied energy. "};
    StringInfo page = report->page;
    const FleetPlan *plan = &report->plan;
    APPEND_PHRASE(
        page, plan->count == 1 ? "The plan funds # action for #" : "The plan funds # actions for #",
        plan->count, plan->cost);
    APPEND_PHRASE(page, isinf(report->budget) ? " with no budget limit" : " of a budget of #",
                  report->budget);
    APPEND_PHRASE(page, gains[report->objective], plan->benefit);
    APPEND_PHRASE(page,
                  plan->optimal ? "No other choice does better."
                                : "No other choice does better by more than #%.",
                  100 * (plan->bound / plan->benefit - 1));
}

void write_plan(const Report *report)
{
    StringInfo page = report->page;
    appendStringInfoString(page, "<section>\n<h2>The funded plan</h2>\n<p>");
    if (!OidIsValid(report->call->source.actions)) {
        appendStringInfoString(page, "No actions were given, so there is no plan.</p>\n");
    } else if (report->plan.count == 0) {
        appendStringInfo(page, "No action %sis worth funding over this horizon.</p>\n",
                         isinf(report->budget) ? "" : "within the budget ");
    } else {
        describe_plan(report);
        appendStringInfoString(page, "</p>\n<div class=\"pair\">\n");
        write_programmes(report);
        write_funded(report);
        appendStringInfoString(page, "</div>\n");
    }
    appendStringInfoString(page, "</section>\n");
}
