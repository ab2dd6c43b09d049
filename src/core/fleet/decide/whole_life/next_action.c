#include "core/fleet/decide/whole_life/next_action.h"

#include "core/fleet/decide/whole_life/stages.h"

/* Ages are spaced as squares: closely among the young, where a year matters most. */
#define TABLE_STEPS 14.0
/* Past this weight or this wait, the last year is taken to repeat for ever. */
#define FAINTEST_WEIGHT 1e-7
#define LONGEST_WAIT 400
/* An action that is this far off, in weight, decides nothing and is called never. */
#define FAINTEST_ACTION 1e-5

double table_age(int index)
{
    double root = (index % TABLE_AGES) / TABLE_STEPS;
    return root * root;
}

static inline TablePlace table_place(const FutureTable *table, int stage, Wear wear)
{
    double steps = TABLE_STEPS * sqrt(wear.age);
    if (!(steps < TABLE_AGES - 1))
        return (TablePlace){-1, 0};
    int below = (int)steps;
    int count = wear.maintenances < table->counts ? wear.maintenances : table->counts;
    return (TablePlace){(stage * table->counts + count - 1) * TABLE_AGES + below,
                        (steps * steps - below * below) / (2 * below + 1)};
}

Tally table_tally(const FutureTable *table, TablePlace place, double factor)
{
    const Tally *below = &table->tallies[place.index];
    Tally tally =
        add_tallies(add_tallies((Tally){0}, 1 - place.share, *below), place.share, below[1]);
    tally.failures =
        factor * (tally.failures - 4 * place.share * (1 - place.share) * table->sags[place.index]);
    return tally;
}

static inline double price(const Setting *setting, const Tally *tally)
{
    double cost = direct_cost(tally, &setting->prices);
    if (isnan(setting->prices.new_units))
        return tally->new_units < 1 ? cost / (1 - tally->new_units) : INFINITY;
    return cost + tally->new_units * setting->prices.new_units;
}

/* Acting after this past, which leaves this weight on the unit's being there. */
static inline Advice weigh_choice(const Setting *setting, const UnitState *unit, int choice,
                                  const Tally *past, double weight)
{
    const Action *action = setting->rules->choices[choice];
    bool renews = action_renews(action);
    Advice advice = {.choice = choice,
                     .until_then =
                         add_tallies(*past, weight,
                                     (Tally){0, action->cost, action->cost_per_exposure, renews})};
    Tally whole = advice.until_then;
    if (!renews) {
        advice.weight = weight;
        advice.place = table_place(setting->table, stage_after(setting->rules, unit, choice),
                                   wear_after(unit->wear, action));
        if (advice.place.index < 0)
            return (Advice){.value = INFINITY};
        whole = add_tallies(whole, weight, table_tally(setting->table, advice.place, unit->factor));
    }
    advice.value = price(setting, &whole);
    return advice;
}

double value_of_acting(const Setting *setting, const UnitState *unit, int choice)
{
    return weigh_choice(setting, unit, choice, &(Tally){0}, 1).value;
}

/* No future of an older unit is much cheaper than a new one's, at its own factor. */
static bool cannot_improve(const Setting *setting, const UnitState *unit, Tally past, double weight,
                           double best)
{
    if (setting->rules->hazard_rises)
        past.new_units += 0.8 * weight *
                          (unit->factor < setting->position ? unit->factor / setting->position : 1);
    return price(setting, &past) >= best;
}

Advice best_next_action(const Setting *setting, UnitState unit)
{
    Rules *rules = setting->rules;
    Advice best = {.value = INFINITY, .choice = NO_CHOICE};
    double last_values[MAX_CHOICES];
    Tally past = {0};
    Tally year = {0};
    double weight = 1;
    double step = rules->discount;
    int rising_years = 0;
    for (int c = 0; c < MAX_CHOICES; c++)
        last_values[c] = INFINITY;

    for (int wait = 0; wait < LONGEST_WAIT && weight > FAINTEST_WEIGHT; wait++) {
        bool all_rise = rules->hazard_rises && rules->choice_count > 0 && fabs(unit.boost) < 0.01;
        for (int c = 0; c < rules->choice_count; c++) {
            Advice advice = unit.year < unit.ready_in[c]
                                ? (Advice){.value = INFINITY}
                                : weigh_choice(setting, &unit, c, &past, weight);
            all_rise &= advice.value > last_values[c];
            last_values[c] = advice.value;
            if (advice.value < best.value * (1 - 1e-13) && weight > FAINTEST_ACTION) {
                best = advice;
                best.wait = wait;
            }
        }
        /* Under a rising hazard, work that has begun to get dearer with waiting goes on doing so.
         */
        rising_years = all_rise ? rising_years + 1 : 0;
        if (best.choice != NO_CHOICE &&
            (rising_years == 3 || cannot_improve(setting, &unit, past, weight, best.value)))
            return best;
        YearOutcome outcome = live_a_year(rules, &unit);
        year = (Tally){outcome.failures, 0, 0, rules->has_successors ? outcome.failures : 0};
        step = outcome.survival * rules->discount;
        past = add_tallies(past, weight, year);
        weight *= step;
    }
    past = add_tallies(past, weight / fmax(1 - step, 1e-15), year);
    double never = price(setting, &past);
    return best.value < never * (1 - 1e-9)
               ? best
               : (Advice){.value = never, .choice = NO_CHOICE, .until_then = past};
}
