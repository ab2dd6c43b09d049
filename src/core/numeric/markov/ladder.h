/* A small chain's passages over many different spans, built from stored ones that double. */
#ifndef RELIAMAINT_CORE_NUMERIC_MARKOV_LADDER_H
#define RELIAMAINT_CORE_NUMERIC_MARKOV_LADDER_H

#include <float.h>

#include "core/numeric/markov/passage.h"

typedef struct Ladder {
    Chain chain;
    int rung_count;
    int capacity;
    double *rungs; /* the passages over SHORTEST_STEP times 1, 2, 4 and so on */
    /* The last span's passages, up to each of its binary 1s. The next span may begin alike. */
    int stage_count;
    double stage_ticks[DBL_MANT_DIG];
    double *stages;
} Ladder;

void ladder_begin(Ladder *ladder, Chain chain);
/* Frees the stored passages. */
void ladder_end(Ladder *ladder);

/*
 * The passage from every state over a finite number of ticks, valid until the next call. It takes
 * up to one product for each binary 1 in that number.
 */
const double *ladder_passage(Ladder *ladder, double ticks);

#endif
