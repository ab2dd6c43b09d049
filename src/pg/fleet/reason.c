/* A reason gives the figure that decides the rank, then what most sets the asset apart. */
#include "pg/fleet/reason.h"

#include "pg/fleet/figures.h"

/* An asset within this ratio of its class's mean in every respect is called typical. */
#define NOTABLE_RATIO 1.25

typedef enum Cause {
    CAUSE_AGE,
    CAUSE_RECORD,
    CAUSE_EXPOSURE,
    CAUSE_COST,
    CAUSE_NONE
} Cause;

static void append_risk(StringInfo text, const RankedAsset *ranked)
{
    double failures = ranked->prospect.failures;
    if (ranked->state.asset_class->repairable)
        APPEND_PHRASE(text, failures == 1 ? "# failure expected" : "# failures expected", failures);
    else
        APPEND_PHRASE(text, "#% chance of failure", 100 * failures);
    if (ranked->state.asset->failure_cost != 1)
        APPEND_PHRASE(text,
                      ranked->state.asset_class->repairable ? ", at # each" : ", at a cost of #",
                      ranked->state.asset->failure_cost);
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

/* The strongest factor on the side of the class's mean where the asset's risk lies. */
static Cause main_cause(const double ratios[CAUSE_NONE])
{
    double product = 1;
    for (Cause cause = 0; cause < CAUSE_NONE; cause++)
        product *= isnan(ratios[cause]) ? 1 : ratios[cause];

    Cause strongest = CAUSE_NONE;
    double greatest = NOTABLE_RATIO;
    for (Cause cause = 0; cause < CAUSE_NONE; cause++) {
        double strength = product >= 1 ? ratios[cause] : 1 / ratios[cause];
        if (strength > greatest) {
            strongest = cause;
            greatest = strength;
        }
    }
    return strongest;
}

static void append_cause(StringInfo text, const RankedAsset *ranked, const ClassMeans *means)
{
    const AssetState *state = &ranked->state;
    const Asset *asset = state->asset;
    if (!isnan(asset->assessed_rate)) {
        APPEND_PHRASE(text, "its condition is assessed at # failures a year", asset->assessed_rate);
        return;
    }
    const double ratios[CAUSE_NONE] = {
        [CAUSE_AGE] = hazard_by_age(ranked) / means->hazard_by_age,
        [CAUSE_RECORD] = state->own_factor,
        [CAUSE_EXPOSURE] = asset->exposure / means->exposure,
        [CAUSE_COST] = asset->failure_cost / means->failure_cost,
    };
    switch (main_cause(ratios)) {
    case CAUSE_AGE:
        APPEND_PHRASE(text, "its age gives it # times its class's mean rate", ratios[CAUSE_AGE]);
        break;
    case CAUSE_RECORD:
        APPEND_PHRASE(text,
                      state->life_failures == 1 ? "it has had # failure against # expected"
                                                : "it has had # failures against # expected",
                      state->life_failures, state->life_expected);
        break;
    case CAUSE_EXPOSURE:
        APPEND_PHRASE(text, "its exposure is # times its class's mean", ratios[CAUSE_EXPOSURE]);
        break;
    case CAUSE_COST:
        APPEND_PHRASE(text, "a failure costs # times its class's mean", ratios[CAUSE_COST]);
        break;
    default:
        appendStringInfoString(text, "it is typical of its class");
    }
}

char *ranking_reason(const Ranking *ranking, const RankedAsset *ranked, Strategy strategy)
{
    if (!ranked->state.model)
        return pstrdup("With no failures to fit and no model given, age decides.");
    StringInfoData text;
    initStringInfo(&text);
    if (strategy == STRATEGY_RISK)
        append_risk(&text, ranked);
    else
        append_choice(&text, &ranked->choice, strategy);
    appendStringInfoString(&text, "; ");
    append_cause(&text, ranked, &ranking->means[ranked->state.asset->class_index]);
    appendStringInfoChar(&text, '.');
    return text.data;
}
