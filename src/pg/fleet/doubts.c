#include "pg/fleet/doubts.h"

static const Problem no_age_reduction = {"actions", "no age reduction",
                                         "taken as having no effect, never recommended"};
static const Problem unproven = {"actions", "unproven age reduction",
                                 "used for the history, never recommended"};
static const Problem constant_factor = {"classes", "constant risk factor", "risk factor ignored"};
static const Problem id_factor = {"classes", "risk factor is an id", "risk factor ignored"};
static const Problem too_telling = {"classes", "risk factor predicts too well", "used as it is"};
static const Problem mostly_tied = {"assets", "most of the list is tied",
                                    "tied assets are in the order of their ids"};

static void report_actions(const AssetClass *asset_class, Issues *issues)
{
    for (int a = 0; a < asset_class->action_count; a++) {
        const Action *action = &asset_class->actions[a];
        CHECK_FOR_INTERRUPTS();
        if (!action_is_proven(action))
            add_issue(issues, action->source == SOURCE_NONE ? no_age_reduction : unproven, NULL,
                      "the history does not show that %s helps %s", action->name,
                      asset_class->name);
    }
}

void report_doubts(const Fleet *fleet, FactorDoubts doubts, Issues *issues)
{
    for (int c = 0; c < fleet->class_count; c++)
        report_actions(&fleet->classes[c], issues);
    for (int f = 0; f < fleet->factor_count; f++) {
        const char *name = fleet->factors[f].name;
        if (has_factor(doubts.constant, f))
            add_issue(issues, constant_factor, NULL,
                      "%s does not differ between the assets of a class", name);
        if (has_factor(doubts.ids, f))
            add_issue(issues, id_factor, NULL,
                      "%s is different for nearly every asset, as a serial number is", name);
        if (has_factor(doubts.too_telling, f))
            add_issue(issues, too_telling, NULL,
                      "%s tells almost exactly which assets have failed; if it is filled in after "
                      "a failure, take it out of risk_factors",
                      name);
    }
    double share = tied_share(fleet);
    if (share > 0.5)
        add_issue(issues, mostly_tied, NULL,
                  "%.0f%% of the assets share their risk with many others; risk_factors or "
                  "exposure would tell them apart",
                  100 * share);
}
