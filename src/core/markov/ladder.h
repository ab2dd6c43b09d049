/* A small chain's passages over many different spans, built from stored ones that double. */
#ifndef RELIAMAINT_CORE_MARKOV_LADDER_H
#define RELIAMAINT_CORE_MARKOV_LADDER_H

#include "core/markov/passage.h"

typedef struct Ladder {
    Chain chain;
    int rung_count;
    int capacity;
    double *rungs; /* the passages over SHORTEST_STEP times 1, 2, 4 and so on */
    double *work;  /* room for two passages */
} Ladder;

Ladder ladder_begin(Chain chain);

/*
 * The passage from every state over a finite number of ticks, valid until the next call. It takes
 * one product for each binary 1 in that number.
 */
const double *ladder_passage(Ladder *ladder, double ticks);

#endif
