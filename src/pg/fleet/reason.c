/* A reason gives the figure that decides the rank, then what most sets the asset apart. */
#include "pg/fleet/reason.h"

#include "core/fleet/model/class_fit.h"
#include "pg/fleet/causes.h"

/* An age is far beyond the records when it passes their oldest by this share, and a year. */
#define FAR_BEYOND 1.2
/* A shape with a wider standard error, in logs, owes about as much to its prior as to the records.
 */
#define VAGUE_SHAPE 0.35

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

/* Sentences on what weakens the advice to act after so many years, if anything does. */
static void append_cautions(StringInfo text, const AssetState *state, const Action *action,
                            int wait)
{
    const AssetClass *asset_class = state->asset_class;
    const ClassFit *fit = asset_class->fit;
    if (asset_class->source == SOURCE_POOLED)
        APPEND_PHRASE(text,
                      fit->failures == 1
                          ? " Its class has # failure on record, so its model is mostly borrowed."
                          : " Its class has # failures on record, so its model is mostly borrowed.",
                      fit->failures);
    else if (asset_class->source == SOURCE_FITTED && fit->errors.log_shape > VAGUE_SHAPE)
        appendStringInfoString(text, " The records say little about how its class ages.");
    if (action && action->source == SOURCE_POOLED)
        appendStringInfo(text, " The effect of %s is borrowed from other classes.", action->name);
    if (action && fit->calendar.count > 0 &&
        state->wear.age + wait > FAR_BEYOND * fit->oldest_age + 1)
        APPEND_PHRASE(text, " This rests on ages far beyond the records, which end at # years.",
                      rint(fit->oldest_age));
}

static void append_verdict(StringInfo text, const Fleet *fleet, const AssetState *state,
                           const Verdict *verdict, double horizon, double failures)
{
    if (!verdict->action) {
        appendStringInfoString(text, "No action pays at any age");
    } else if (verdict->wait == 0) {
        appendStringInfo(text, "Due now: %s", verdict->action->name);
        APPEND_PHRASE(text, ". Waiting a year costs #", verdict->cost_of_delay);
    } else {
        appendStringInfo(text, "Due in year %d: %s", verdict->wait + 1, verdict->action->name);
    }
    appendStringInfoString(text, "; ");
    append_causes(text, fleet, state, horizon, failures,
                  verdict->action && verdict->wait == 0 ? ABOVE_CLASS : AGAINST_CLASS);
    appendStringInfoChar(text, '.');
    append_cautions(text, state, verdict->action, verdict->wait);
    if (is_committed(fleet, state->asset))
        appendStringInfoString(
            text, " Work on it is already committed, which only a schedule allows for.");
}

char *verdict_reason(const Fleet *fleet, const AssetState *state, const Verdict *verdict)
{
    if (!state->model)
        return pstrdup("With no failures to fit and no model given, there is no advice.");
    StringInfo text = makeStringInfo();
    append_verdict(text, fleet, state, verdict, 1, asset_prospect(state, (Horizon){1, 0}).failures);
    return text->data;
}

static void append_timing(StringInfo text, const Work *work)
{
    int year = work->step.year + 1;
    int best_year = work->best_year + 1;
    if (work->committed_on != NEVER)
        appendStringInfoString(text, "This work is committed");
    else if (work->best_action && work->best_action != work->step.action)
        appendStringInfo(text,
                         "The limits leave no room for %s in year %d, and this is the next best",
                         work->best_action->name, best_year);
    else if (!work->best_action)
        appendStringInfoString(text, "This makes up for work that the limits put off");
    else if (year > best_year)
        appendStringInfo(text, "It is due in year %d, and the limits put it off", best_year);
    else if (year < best_year)
        appendStringInfo(text, "It is due in year %d, and comes sooner because there is room now",
                         best_year);
    else
        appendStringInfoString(text, year == 1 ? "It is due now" : "It is due in this year");
}

char *work_reason(const Fleet *fleet, const Work *work)
{
    const AssetState *state = &fleet->states[work->asset];
    StringInfo text = makeStringInfo();
    append_timing(text, work);
    if (state->model) {
        appendStringInfoString(text, work->step.year == 0 ? "; " : "; today ");
        append_causes(text, fleet, state, 1, asset_prospect(state, (Horizon){1, 0}).failures,
                      ABOVE_CLASS);
    }
    appendStringInfoChar(text, '.');
    if (work->committed_on == NEVER)
        append_cautions(text, state, work->step.action, work->step.year);
    return text->data;
}

char *ranking_reason(const Fleet *fleet, const RankedAsset *ranked, double horizon,
                     Strategy strategy)
{
    if (!ranked->state->model)
        return pstrdup("With no failures to fit and no model given, age decides.");
    StringInfoData text;
    initStringInfo(&text);
    if (strategy == STRATEGY_WHOLE_LIFE) {
        append_verdict(&text, fleet, ranked->state, &ranked->verdict, horizon,
                       ranked->prospect.failures);
        return text.data;
    }
    if (strategy == STRATEGY_RISK)
        append_risk(&text, ranked);
    else
        append_choice(&text, &ranked->choice, strategy);
    appendStringInfoString(&text, "; ");
    append_causes(&text, fleet, ranked->state, horizon, ranked->prospect.failures, AGAINST_FLEET);
    appendStringInfoChar(&text, '.');
    return text.data;
}
