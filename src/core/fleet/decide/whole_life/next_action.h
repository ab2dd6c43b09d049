/*
 * The best next action for a unit, and its year. Every year and every choice is tried. What follows
 * a renewal is worth the position's new value; what follows a maintenance comes from a table.
 */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_NEXT_ACTION_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_NEXT_ACTION_H

#include "core/fleet/decide/whole_life/rules.h"

/* What a future comes to, each item discounted. Prices turn it into a present value. */
typedef struct Tally {
    double failures;
    double fixed_cost;
    double sized_cost; /* for each unit of exposure */
    double new_units;  /* from which the position starts afresh */
} Tally;

/* Futures of a unit that has just been maintained, by its age. There is a row for each stage and,
 * under decay, each count. */
#define TABLE_AGES 200
#define DECAY_COUNTS 12

typedef struct FutureTable {
    int counts;
    int rows;
    double new_value; /* that it was solved with */
    Tally *tallies;   /* their failures are for a factor of 1 */
    double *sags; /* in those failures: how far the value lies below a straight line to the next */
} FutureTable;

/* A place in the table: between a tally and the next. */
typedef struct TablePlace {
    int index; /* -1 for a unit too old to be in it */
    double share;
} TablePlace;

double table_age(int index);
Tally table_tally(const FutureTable *table, TablePlace place, double factor);

typedef struct Setting {
    Rules *rules;
    Tally prices; /* a NaN for new_units asks for the value of a new unit itself */
    double position;
    const FutureTable *table; /* needed if the rules have maintenance */
} Setting;

typedef struct Advice {
    double value;
    int choice;       /* NO_CHOICE if it is best never to act */
    int wait;         /* in years */
    Tally until_then; /* with the action itself */
    double weight;    /* of what follows a maintenance */
    TablePlace place;
} Advice;

Advice best_next_action(const Setting *setting, UnitState unit);

/* Of doing the choice now, and the best from then on. Infinity if the table does not reach. */
double value_of_acting(const Setting *setting, const UnitState *unit, int choice);

/* Without the new units. */
static inline double direct_cost(const Tally *tally, const Tally *prices)
{
    return prices->failures * tally->failures + prices->fixed_cost * tally->fixed_cost +
           prices->sized_cost * tally->sized_cost;
}

static inline Tally add_tallies(Tally one, double weight, Tally other)
{
    return (Tally){
        one.failures + weight * other.failures, one.fixed_cost + weight * other.fixed_cost,
        one.sized_cost + weight * other.sized_cost, one.new_units + weight * other.new_units};
}

#endif
