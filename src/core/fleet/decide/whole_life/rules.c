#include "core/fleet/decide/whole_life/rules.h"

#include "core/fleet/data/intervals.h"
#include "core/fleet/model/class_fit.h"
#include "core/life/model/hazard_course.h"
#include "core/numeric/scalar.h"

#define OLDEST_IN_TABLE 512
#define LONGEST_INTERVAL 1000
/* Together with the limits on costs, these keep every product finite. */
#define HIGHEST_HAZARD 1e40
#define HIGHEST_FACTOR 1e100

static bool is_choice(const Action *action)
{
    return action->offered && action_is_proven(action) && !isnan(action->cost) &&
           action->age_reduction > 0;
}

/* An action that renews, even one that is not offered, takes the place of the replacement cost. */
static bool offers_replacement(const AssetClass *asset_class)
{
    for (const Action *action = asset_class->actions;
         action < asset_class->actions + asset_class->action_count; action++)
        if (action_renews(action) && (!isnan(action->cost) || !action->offered))
            return false;
    return !isnan(asset_class->replacement_cost);
}

int count_choices(const AssetClass *asset_class)
{
    int count = offers_replacement(asset_class);
    for (int a = 0; a < asset_class->action_count; a++)
        count += is_choice(&asset_class->actions[a]);
    return count;
}

static int whole_years(double years)
{
    return (int)clamp(ceil(years - INTERVAL_SLACK), 0, LONGEST_INTERVAL);
}

static void add_choice(Rules *rules, const Action *action)
{
    if (rules->choice_count == MAX_CHOICES)
        return;
    rules->intervals[rules->choice_count] = whole_years(action->min_interval);
    rules->choices[rules->choice_count++] = action;
    rules->has_maintenance |= !action_renews(action);
    rules->has_decay |= !action_renews(action) && action->decay > 0;
}

static bool never_falls(const LifeModel *model)
{
    HazardCourse course = hazard_course(model);
    return !hazard_outlook(model, &course, 0).falls;
}

void set_rules(Rules *rules, const AssetClass *asset_class, double discount_rate)
{
    /* An assessed rate needs no model, and is then taken as constant. */
    static const LifeModel constant = {FAMILY_EXPONENTIAL, {1}};
    *rules = (Rules){
        .asset_class = asset_class,
        .model = asset_class->source != SOURCE_NONE ? &asset_class->model : &constant,
        .has_successors = !asset_class->repairable && asset_class->replaced_on_failure &&
                          asset_class->source != SOURCE_NONE,
        .force = log1p(discount_rate),
        .half_discount = 1 / sqrt(1 + discount_rate),
        .discount = 1 / (1 + discount_rate),
        .boost_fade = exp(-1 / asset_class->fit->recency.years),
        .replacement = {.name = "replace",
                        .cost_per_exposure = asset_class->replacement_cost,
                        .age_reduction = 1,
                        .source = SOURCE_GIVEN,
                        .memory = MEMORY_TOTAL,
                        .offered = true},
    };
    rules->hazard_rises = never_falls(rules->model);
    for (int a = 0; asset_class->source != SOURCE_NONE && a < asset_class->action_count; a++)
        if (is_choice(&asset_class->actions[a]))
            add_choice(rules, &asset_class->actions[a]);
    if (asset_class->source != SOURCE_NONE && offers_replacement(asset_class))
        add_choice(rules, &rules->replacement);
}

static double hazard_over(const Rules *rules, double age, double span)
{
    return fmin(model_hazard_over(rules->model, age, span), HIGHEST_HAZARD);
}

static YearHazard exact_hazard(const Rules *rules, double age)
{
    YearHazard hazard = {hazard_over(rules, age, 1), hazard_over(rules, age, 0.5)};
    if (!rules->asset_class->repairable)
        return hazard;
    /* By parts, with Gauss's rule of three points. */
    double mean = 8 * hazard.part * rules->half_discount;
    for (int side = -1; side <= 1; side += 2) {
        double time = 0.5 + side * sqrt(0.15);
        mean += 5 * hazard_over(rules, age, time) * exp(-rules->force * time);
    }
    return (YearHazard){hazard.whole, hazard.whole * rules->discount + rules->force * mean / 18};
}

YearHazard hazard_beyond_table(Rules *rules, double age)
{
    if (age >= OLDEST_IN_TABLE || (age > 0 && age < YOUNGEST_IN_TABLE))
        return exact_hazard(rules, age);
    int count = (int)(age + 8) * AGES_IN_A_YEAR;
    rules->hazards = host_resize(rules->hazards, count, sizeof(YearHazard));
    for (; rules->hazard_count < count; rules->hazard_count++)
        rules->hazards[rules->hazard_count] =
            exact_hazard(rules, (double)rules->hazard_count / AGES_IN_A_YEAR);
    return year_hazard(rules, age);
}

UnitState present_state(const Rules *rules, const Fleet *fleet, const AssetState *state)
{
    UnitState unit = {.wear = state->wear,
                      .factor = state->model ? fmin(asset_unit(state).factor, HIGHEST_FACTOR) : 0,
                      .boost = state->boost};
    for (int c = 0; c < rules->choice_count; c++)
        if (rules->intervals[c] > 0)
            unit.ready_in[c] = (int16_t)whole_years(
                rules->choices[c]->min_interval -
                years_between(last_done(fleet, state->asset, rules->choices[c]), fleet->as_of));
    return unit;
}

UnitState new_unit(const Rules *rules, double factor, int year)
{
    UnitState unit = {.year = year, .factor = fmin(factor, HIGHEST_FACTOR)};
    /* A year has room for one action only. */
    for (int c = 0; c < rules->choice_count; c++)
        unit.ready_in[c] = (int16_t)(year + (rules->intervals[c] > 1 ? rules->intervals[c] : 1));
    return unit;
}

void act(const Rules *rules, UnitState *unit, const Action *action, double position)
{
    if (action_renews(action)) {
        *unit = new_unit(rules, position, unit->year);
        return;
    }
    unit->wear = wear_after(unit->wear, action);
    for (int c = 0; c < rules->choice_count; c++) {
        int ready =
            unit->year +
            (rules->choices[c] == action && rules->intervals[c] > 1 ? rules->intervals[c] : 1);
        unit->ready_in[c] = (int16_t)(ready > unit->ready_in[c] ? ready : unit->ready_in[c]);
    }
}
