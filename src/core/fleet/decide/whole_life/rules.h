/* What may be done to a class's assets, and how they fare from one year to the next. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_RULES_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_RULES_H

#include "core/fleet/model/asset_state.h"

#define MAX_CHOICES 16
#define NO_CHOICE (-1)
#define AGES_IN_A_YEAR 8
/* A hazard that starts at infinity bends too sharply before this age to be interpolated. */
#define YOUNGEST_IN_TABLE 0.5

/* The hazard's integral over the year after an age, and what discounting that needs besides. */
typedef struct YearHazard {
    double whole;
    double part; /* discounted through the year; for a single life, over the half year instead */
} YearHazard;

typedef struct Rules {
    const AssetClass *asset_class;
    const LifeModel *model;
    bool has_successors;
    bool hazard_rises; /* or is level, at every age */
    double force;      /* ln(1 + discount rate) */
    double half_discount;
    double discount; /* over a year */
    double boost_fade;

    const Action *choices[MAX_CHOICES];
    int intervals[MAX_CHOICES]; /* in whole years */
    int choice_count;
    bool has_maintenance; /* a choice that does not renew */
    bool has_decay;
    /* These four are for set_stages to fill in. */
    int clocks[MAX_CHOICES]; /* the choices whose intervals the stages follow */
    int clock_count;
    int first_stages[MAX_CHOICES]; /* of those that follow each maintenance */
    int stage_count;
    Action replacement; /* what classes.replacement_cost offers */

    YearHazard *hazards; /* AGES_IN_A_YEAR to the year, as far as they have been needed */
    int hazard_count;
} Rules;

/* A unit at the start of a year of the plan. */
typedef struct UnitState {
    int year;
    Wear wear;
    double factor; /* on the class's hazard */
    double boost;
    int16_t ready_in[MAX_CHOICES]; /* the first year in which each choice is allowed */
} UnitState;

/* What a year holds for a unit that is there at its start. */
typedef struct YearOutcome {
    double level;    /* the hazard's integral */
    double failures; /* of this unit, discounted to the year's start */
    double survival;
} YearOutcome;

/* How many actions a class would have to choose from; the rules hold at most MAX_CHOICES. */
int count_choices(const AssetClass *asset_class);
/* The rules must not move afterwards. */
void set_rules(Rules *rules, const AssetClass *asset_class, double discount_rate);

UnitState present_state(const Rules *rules, const Fleet *fleet, const AssetState *state);
UnitState new_unit(const Rules *rules, double factor, int year);
/* Does an action, which need not be a choice. A new unit has the position's factor. */
void act(const Rules *rules, UnitState *unit, const Action *action, double position);

YearHazard hazard_beyond_table(Rules *rules, double age);

/* On the parabola through three values, unless they change so fast that it dips below 0. */
static inline double on_parabola(double first, double second, double third, double share)
{
    double line = first + share * (second - first);
    double curve = line + 0.5 * share * (share - 1) * (first - 2 * second + third);
    return curve > 0 ? curve : line;
}

static inline YearHazard year_hazard(Rules *rules, double age)
{
    double place = age * AGES_IN_A_YEAR;
    if (!(place < rules->hazard_count - 2) || (age > 0 && age < YOUNGEST_IN_TABLE))
        return hazard_beyond_table(rules, age);
    const YearHazard *at = &rules->hazards[(int)place];
    double share = place - (int)place;
    return (YearHazard){on_parabola(at[0].whole, at[1].whole, at[2].whole, share),
                        on_parabola(at[0].part, at[1].part, at[2].part, share)};
}

/* Takes the unit through a year. */
static inline YearOutcome live_a_year(Rules *rules, UnitState *unit)
{
    YearHazard hazard = year_hazard(rules, unit->wear.age);
    double factor = unit->factor * (1 + unit->boost);
    YearOutcome outcome = {factor * hazard.whole, factor * hazard.part, 1};
    if (!rules->asset_class->repairable) {
        /* By parts, with Simpson's rule. */
        double half = -expm1(-factor * hazard.part) * rules->half_discount;
        double whole = -expm1(-outcome.level);
        outcome.survival = 1 - whole;
        outcome.failures =
            whole * rules->discount + rules->force / 6 * (4 * half + whole * rules->discount);
    }
    unit->year++;
    unit->wear.age++;
    unit->wear.since_maintenance++;
    unit->boost = fabs(unit->boost) > 1e-12 ? unit->boost * rules->boost_fade : 0;
    return outcome;
}

#endif
