/* Gives each class the model in its stored fit. */
#include "pg/register/stored_fit/stored_fit.h"

#include "mb/pg_wchar.h"
#include "utils/datetime.h"
#include "utils/memutils.h"

#include "pg/life/life_model_type.h"

#define LONGEST_PERIOD_DAYS 1e7

static const Problem later_fit = {"classes", "fit is later than the ranking",
                                  "used as it is, with hindsight"};
static const Problem other_class = {"classes", "fit of another class", "used as it is"};
static const Problem no_fit = {"classes", "class without a fit",
                               "estimated from the assets at hand"};

static void read_periods(const FitNode *top, int32 fitted_on, ClassFit *fit)
{
    FitNode periods = node_at(top, "periods");
    int count = node_length(&periods, MAX_PERIODS);
    int32 day = fitted_on - (int32)stored_number(top, "records_end_days_ago", 0,
                                                 fitted_on + POSTGRES_EPOCH_JDATE);
    for (int period = 1; period <= count; period++) {
        FitNode node = node_element(&periods, period - 1);
        fit->past_levels[period] =
            stored_number(&node, period_member.key, period_member.least, period_member.most);
        fit->calendar.last_days[period] = day;
        day -= (int32)stored_number(&node, "days", 1, LONGEST_PERIOD_DAYS);
        fit->calendar.last_days[period + 1] = day;
    }
    fit->calendar.count = count;
}

static void read_model(const FitNode *top, int32 fitted_on, AssetClass *asset_class)
{
    ClassFit *fit = asset_class->fit;
    asset_class->source = stored_choice(top, "source", stored_sources);
    if (asset_class->source != SOURCE_NONE)
        asset_class->model = stored_life_model(top, "model");
    read_members(top, class_members, asset_class);
    read_members(top, fit_members, fit);
    read_periods(top, fitted_on, fit);

    const LifeModel *model = &asset_class->model;
    bool is_estimate = asset_class->source == SOURCE_FITTED || asset_class->source == SOURCE_POOLED;
    if (is_estimate ? model->family != FAMILY_WEIBULL || model->parameters[2] != 0 ||
                          fit->calendar.count == 0
                    : fit->calendar.count > 0 || fit->recency.variance > 0)
        reject_fit(top->class_name, "is damaged: its source, model and periods do not agree");
    if (asset_class->heterogeneity > 0 &&
        (!asset_class->repairable || asset_class->source == SOURCE_NONE))
        reject_fit(top->class_name, "is damaged: its heterogeneity must be 0");
}

/* A model that was given in place of the stored one keeps the fit's risk factors and actions. */
static void keep_given_model(AssetClass *asset_class, const AssetClass *given)
{
    if (asset_class->source != SOURCE_GIVEN ||
        strcmp(model_to_text(&asset_class->model), model_to_text(&given->model)) != 0)
        *asset_class->fit = *new_class_fit();
    asset_class->source = SOURCE_GIVEN;
    asset_class->model = given->model;
    asset_class->heterogeneity = given->heterogeneity;
}

static void read_action(const FitNode *actions, Action *action)
{
    FitNode node;
    Action stored = *action;
    if (!find_node(actions, folded(action->name), &node))
        return;
    read_members(&node, action_members, &stored);
    stored.source = stored_choice(&node, "source", stored_sources);
    stored.interval_is_usual = stored_boolean(&node, "interval_is_usual");
    if (action->source == SOURCE_NONE && stored.source != SOURCE_NONE) {
        action->source = stored.source;
        action->age_reduction = stored.age_reduction;
        action->standard_error = stored.standard_error;
    }
    if (isnan(action->min_interval)) {
        action->min_interval = stored.min_interval;
        action->interval_is_usual = stored.interval_is_usual;
    }
}

static void read_hidden_failures(const FitNode *top, HiddenFailures *hidden)
{
    FitNode node = node_at(top, "hidden_failures");
    if (node.value.type == jbvNull)
        return;
    hidden->covered = true;
    hidden->source = stored_choice(&node, "source", stored_rate_sources);
    hidden->model = hidden->source == RATE_AGEING
                        ? stored_life_model(&node, "model")
                        : (LifeModel){FAMILY_EXPONENTIAL, {stored_number(&node, "rate", 0, 1e50)}};
    read_members(&node, hidden_members, hidden);
}

static void apply_fit(Loader *loader, AssetClass *asset_class, Jsonb *stored)
{
    const AssetClass given = *asset_class;
    FitNode top = top_node(stored, given.name);
    FitNode made_for = node_at(&top, "asset_class");
    FitNode date = node_at(&top, "fitted_on");
    FitNode actions = node_at(&top, "actions");
    FitNode factors = node_at(&top, "risk_factors");
    int32 fitted_on = node_day(&date);
    read_model(&top, fitted_on, asset_class);
    if (given.source == SOURCE_GIVEN)
        keep_given_model(asset_class, &given);
    asset_class->fit->is_stored = true;
    for (int a = 0; a < asset_class->action_count; a++) {
        host_poll();
        read_action(&actions, &asset_class->actions[a]);
    }
    read_hidden_failures(&top, &asset_class->fit->hidden);
    read_stored_effects(loader, asset_class, &factors);

    if (fitted_on > loader->fleet->as_of)
        add_issue(loader->issues, later_fit, NULL, "%s was fitted as of %s", given.name,
                  day_text(fitted_on));
    if (strcmp(folded(node_text(&made_for)), folded(given.name)) != 0)
        add_issue(loader->issues, other_class, NULL, "%s has the fit of %.*s", given.name,
                  pg_mbcliplen(node_text(&made_for), made_for.value.val.string.len, MAX_NAME_BYTES),
                  node_text(&made_for));
}

void apply_stored_fits(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    if (loader->fit_bytes == 0)
        return;
    MemoryContext scratch = new_scratch_context();
    for (int c = 0; c < fleet->class_count; c++) {
        AssetClass *asset_class = &fleet->classes[c];
        Jsonb *stored = loader->class_rows[c]->fit;
        host_poll();
        if (!stored) {
            if (asset_class->source != SOURCE_GIVEN)
                add_issue(loader->issues, no_fit, NULL,
                          "%s has no stored fit, though other classes have", asset_class->name);
            continue;
        }
        asset_class->fit = new_class_fit();
        asset_class->fit->needs_means = false;
        MemoryContextSwitchTo(scratch);
        apply_fit(loader, asset_class, stored);
        MemoryContextSwitchTo(loader->memory);
        MemoryContextReset(scratch);
        pfree(stored);
    }
    MemoryContextDelete(scratch);
}
