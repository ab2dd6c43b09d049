/* What a unit's successors will do within a span, by the time at which the unit fails. */
#ifndef RELIAMAINT_CORE_ECONOMICS_SUCCESSOR_TABLE_H
#define RELIAMAINT_CORE_ECONOMICS_SUCCESSOR_TABLE_H

#include "core/life/model/life_model.h"

enum {
    PANEL_POWERS = 5
};

typedef enum Counting {
    COUNTED_IN_FULL,
    COUNTED_DISCOUNTED,
    COUNTINGS
} Counting;

/*
 * With G(x) the successors' failures if the unit fails at x: the integrals of u^k against -dG, as
 * u goes from 0 to 1 across a panel.
 */
typedef struct Moments {
    double of[COUNTINGS][PANEL_POWERS];
} Moments;

/* Panel 1 is the whole span, and the halves of panel i are 2i and 2i + 1. */
typedef unsigned Panel;

typedef struct SuccessorTable SuccessorTable;

/*
 * Recent tables are remembered in a fixed amount of memory, which changes no result. One stays
 * valid during the next three calls.
 */
const SuccessorTable *successor_table(const LifeModel *model, double factor, double span,
                                      double discount);

void add_moments(Moments *sum, const SuccessorTable *table, Panel panel, double weight);

#endif
