/* A reason gives the figure that decides the rank, then what most sets the asset apart. */
#include "pg/fleet/reason.h"

#include "pg/fleet/causes.h"

static void append_risk(StringInfo text, const RankedAsset *ranked)
{
    double failures = ranked->prospect.failures;
    if (ranked->state->asset_class->repairable)
        APPEND_PHRASE(text, failures == 1 ? "# failure expected" : "# failures expected", failures);
    else
        APPEND_PHRASE(text, "#% chance of failure", 100 * failures);
    if (ranked->state->asset->failure_cost != 1)
        APPEND_PHRASE(text,
                      ranked->state->asset_class->repairable ? ", at # each" : ", at a cost of #",
                      ranked->state->asset->failure_cost);
}

static void append_choice(StringInfo text, const Option *choice, Strategy strategy)
{
    const ActionValue *value = &choice->value;
    if (!choice->action) {
        appendStringInfoString(text, strategy == STRATEGY_ECONOMY ? "No action avoids failures"
                                                                  : "No action saves energy");
        return;
    }
    appendStringInfo(text, "Action %s ", choice->action->name);
    if (strategy == STRATEGY_RELIABILITY)
        APPEND_PHRASE(text, "saves # MWh", value->eens_reduction);
    else if (strategy == STRATEGY_COST_EFFECTIVENESS)
        APPEND_PHRASE(text, "costs # for each MWh saved", value->cost_per_mwh);
    else if (value->lcc_change < 0)
        APPEND_PHRASE(text, "saves # more than it costs", -value->lcc_change);
    else
        APPEND_PHRASE(text, "costs # more than it saves", value->lcc_change);
}

char *ranking_reason(const Fleet *fleet, const RankedAsset *ranked, double horizon,
                     Strategy strategy)
{
    if (!ranked->state->model)
        return pstrdup("With no failures to fit and no model given, age decides.");
    StringInfoData text;
    initStringInfo(&text);
    if (strategy == STRATEGY_RISK)
        append_risk(&text, ranked);
    else
        append_choice(&text, &ranked->choice, strategy);
    appendStringInfoString(&text, "; ");
    append_causes(&text, fleet, ranked->state, horizon, ranked->prospect.failures);
    appendStringInfoChar(&text, '.');
    return text.data;
}
