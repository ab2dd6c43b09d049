/*
 * The successors of a class's failed units, each run to failure. Renewal is linear in the births,
 * so they are gathered by time and by factor, and each factor is solved once.
 */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_SUCCESSORS_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_SUCCESSORS_H

#include "core/fleet/decide/whole_life/rules.h"

/* In one year, with the ages at its end. */
typedef struct SuccessorYear {
    double failures;
    double cost;
    double energy;
    double ages; /* summed over the positions that successors hold */
} SuccessorYear;

typedef struct Successors Successors;

Successors *new_successors(const LifeModel *model, int years);

/* So many new units, on average, start at this time in a position with this factor. */
void add_successor(Successors *successors, const Asset *asset, double factor, double time,
                   double count);

/* Adds to each of the years, and frees the successors. */
void finish_successors(Successors *successors, SuccessorYear *years);

#endif
