#include "core/fleet/decide/whole_life/planner.h"

#include <string.h>

#include "core/fleet/decide/whole_life/futures.h"
#include "core/fleet/decide/whole_life/stages.h"
#include "core/numeric/scalar.h"

/* A table's choices are for ratios up to 9% off, which costs about the square of that. */
#define STEPS_IN_A_DOUBLING 4
#define SLOTS 32768
/* At 8 kB for each row, this bounds their memory. */
#define MOST_TABLE_ROWS 20000

typedef struct TableKey {
    int32_t class_index;
    int16_t sized_ratio; /* the root of the costs that grow with exposure over the others */
    int16_t failure_cost;
    int16_t factor;
    int16_t own_factor; /* against the position's */
} TableKey;

typedef struct Slot {
    TableKey key;
    FutureTable table;
} Slot;

struct Planner {
    const Fleet *fleet;
    double discount_rate;
    Rules **rules;
    int hazards; /* how many rules have a table of them */
    Slot *slots;
    int table_rows;
};

Planner *new_planner(const Fleet *fleet, double discount_rate)
{
    Planner *planner = NEW_ARRAY(Planner, 1);
    *planner = (Planner){.fleet = fleet,
                         .discount_rate = discount_rate,
                         .rules = NEW_ARRAY(Rules *, fleet->class_count)};
    return planner;
}

static Rules *class_rules(Planner *planner, int index)
{
    if (!planner->rules[index]) {
        planner->rules[index] = NEW_ARRAY(Rules, 1);
        set_rules(planner->rules[index], &planner->fleet->classes[index], planner->discount_rate);
        set_stages(planner->rules[index]);
    }
    return planner->rules[index];
}

const Rules *rules_of(Planner *planner, const Asset *asset)
{
    return class_rules(planner, asset->class_index);
}

/* Tables come out the same whenever they are made, so they can be dropped to bound the memory. */
static void drop_tables_if_many(Planner *planner)
{
    enum {
        MOST_HAZARD_TABLES = 3000
    };
    for (int i = 0; planner->table_rows >= MOST_TABLE_ROWS && i < SLOTS; i++) {
        host_free(planner->slots[i].table.tallies);
        planner->slots[i].table.tallies = NULL;
    }
    planner->table_rows *= planner->table_rows < MOST_TABLE_ROWS;
    for (int c = 0; planner->hazards >= MOST_HAZARD_TABLES && c < planner->fleet->class_count; c++)
        if (planner->rules[c]) {
            host_free(planner->rules[c]->hazards);
            planner->rules[c]->hazards = NULL;
            planner->rules[c]->hazard_count = 0;
        }
    planner->hazards *= planner->hazards < MOST_HAZARD_TABLES;
}

static int16_t step_of(const Rules *rules, double ratio)
{
    /* Tables with many stages take long, so they are shared more widely. */
    int stride = rules->stage_count > 48 ? 4 : rules->stage_count > 8 ? 2 : 1;
    double steps = STEPS_IN_A_DOUBLING * log2(clamp(isnan(ratio) ? 1 : ratio, 1e-30, 1e30));
    /* Off the half step, so that round ratios do not hang on rounding. */
    return (int16_t)(stride * floor(steps / stride + 0.4999));
}

static double ratio_at(int16_t step)
{
    return exp2((double)step / STEPS_IN_A_DOUBLING);
}

static Slot *slot_for(Planner *planner, TableKey key)
{
    planner->slots = planner->slots ? planner->slots : NEW_ARRAY(Slot, SLOTS);
    uint64_t hash =
        ((((uint64_t)key.class_index * 31 + key.sized_ratio) * 1021 + key.failure_cost) * 1021 +
         key.factor) *
            1021 +
        key.own_factor;
    for (size_t i = (hash * UINT64_C(0x9E3779B97F4A7C15) >> 40) % SLOTS;; i = (i + 1) % SLOTS)
        if (!planner->slots[i].table.tallies ||
            memcmp(&planner->slots[i].key, &key, sizeof key) == 0)
            return &planner->slots[i];
}

/* What all the choices together cost. */
static Tally cost_of_choices(const Rules *rules)
{
    Tally sum = {0};
    for (int c = 0; c < rules->choice_count; c++) {
        sum.fixed_cost += rules->choices[c]->cost;
        sum.sized_cost += rules->choices[c]->cost_per_exposure;
    }
    return sum;
}

/* For a new unit, in a unit of money in which all the choices together cost 1. */
static TableKey key_for(const Rules *rules, const Asset *asset, double factor)
{
    Tally costs = cost_of_choices(rules);
    double sized = costs.sized_cost * asset->exposure;
    double unit = costs.fixed_cost + sized;
    return (TableKey){asset->class_index, step_of(rules, sqrt(sized / costs.fixed_cost)),
                      step_of(rules, asset->failure_cost * factor / unit),
                      (int16_t)(rules->asset_class->repairable ? 0 : step_of(rules, factor)), 0};
}

/*
 * A unit with an own factor gets the new value of its position's table, not the exact one. Its
 * choices hang on the small difference between the two, which separate roundings would swamp.
 */
static const FutureTable *table_for(Planner *planner, Rules *rules, TableKey key, double new_value)
{
    Slot *slot = slot_for(planner, key);
    if (!slot->table.tallies) {
        Tally costs = cost_of_choices(rules);
        double odds = ratio_at(key.sized_ratio) * ratio_at(key.sized_ratio);
        double position = ratio_at(key.factor);
        Tally prices = {ratio_at(key.failure_cost) / position,
                        costs.fixed_cost > 0 ? 1 / (1 + odds) / costs.fixed_cost : 1,
                        costs.sized_cost > 0 ? odds / (1 + odds) / costs.sized_cost : 0, new_value};
        *slot = (Slot){key, solve_futures((Setting){rules, prices, position, NULL},
                                          position * ratio_at(key.own_factor))};
        planner->table_rows += slot->table.rows;
    }
    return &slot->table;
}

Position position_of(Planner *planner, const Asset *asset)
{
    drop_tables_if_many(planner);
    Rules *rules = class_rules(planner, asset->class_index);
    const AssetState *state = &planner->fleet->states[asset - planner->fleet->assets];
    planner->hazards += rules->hazard_count == 0;
    UnitState fresh = new_unit(rules, state->position, 0);
    Position position = {
        state,
        present_state(rules, planner->fleet, state),
        {0},
        {rules, {asset->failure_cost, 1, asset->exposure, NAN}, fresh.factor, NULL}};
    host_poll();
    const FutureTable *own_table = NULL;
    if (rules->has_maintenance) {
        TableKey key = key_for(rules, asset, fresh.factor);
        position.renewed.table = table_for(planner, rules, key, NAN);
        key.own_factor =
            (int16_t)(key_for(rules, asset, position.unit.factor).failure_cost - key.failure_cost);
        own_table = table_for(planner, rules, key, position.renewed.table->new_value);
    }
    position.renewed.prices.new_units = rules->choice_count > 0 || rules->has_successors
                                            ? best_next_action(&position.renewed, fresh).value
                                            : 0;
    position.present = position.renewed;
    position.present.table = own_table;
    return position;
}

void course_act(const Position *position, Course *course, const Action *action)
{
    course->cost += course->weight * cost_for(action, position->state->asset);
    course->is_renewed |= action_renews(action);
    act(position->present.rules, &course->unit, action, position->present.position);
}

YearOutcome course_year(const Position *position, Course *course)
{
    const Setting *setting = &position->present;
    YearOutcome outcome = live_a_year(setting->rules, &course->unit);
    course->cost += course->weight * outcome.failures *
                    (setting->prices.failures +
                     (setting->rules->has_successors ? setting->prices.new_units : 0));
    course->weight *= outcome.survival * setting->rules->discount;
    course->survival *= outcome.survival;
    return outcome;
}

double course_value(const Position *position, Course course, int free_from)
{
    while (course.unit.year < free_from)
        course_year(position, &course);
    return course.cost +
           cost_of(course.weight,
                   best_next_action(setting_of(position, &course), course.unit).value);
}

Verdict verdict_on(const Position *position)
{
    if (!position->state->model)
        return (Verdict){.value = NAN};
    Advice advice = best_next_action(&position->present, position->unit);
    Verdict verdict = {advice.choice == NO_CHOICE ? NULL
                                                  : position->present.rules->choices[advice.choice],
                       advice.wait, advice.value, 0};
    if (verdict.action && verdict.wait == 0)
        verdict.cost_of_delay =
            fmax(course_value(position, begin_course(position), 1) - verdict.value, 0);
    return verdict;
}
