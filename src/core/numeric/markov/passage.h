/*
 * The two ways to move a chain on in time: a series for a short span, and joining two spans.
 *
 * A passage is a matrix with a row for each start. Its first columns are the probabilities of
 * ending in each state; the next ones are the mean readings of clocks that each run in some states.
 * Times are in ticks, a power of 2 in the caller's unit at which no state is left at a rate over 1.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_MARKOV_PASSAGE_H
#define RELIAMAINT_CORE_NUMERIC_MARKOV_PASSAGE_H

#include <stdbool.h>

#define NO_CLOCK (-1)
/* The span that doubling starts from, in ticks. The series needs few terms there. */
#define SHORTEST_STEP_EXPONENT (-8)
#define SHORTEST_STEP (1.0 / (1 << -SHORTEST_STEP_EXPONENT))
/* Above this many ticks the series could overflow. */
#define LONGEST_SERIES 256

typedef struct Inflow {
    int from;
    double rate;
} Inflow;

typedef struct Chain {
    int states;
    int columns;       /* states and clocks */
    int stride;        /* the length of a passage's row, with its padding of zeros */
    int tick_exponent; /* a time t is t * 2^tick_exponent ticks */
    bool lost_a_rate;  /* one was too small beside the largest to be held */
    bool use_avx;
    /* The generator plus the identity, which has no negative entry, column by column. */
    Inflow *inflows;
    int *column_ends;
    double *terms; /* scratch room, for a row at least */
} Chain;

/* clock_of_state gives the clock that runs in each state, or NO_CLOCK. NULL if there are none. */
Chain chain_prepare(int states, const double *rates, int clocks, const int *clock_of_state);

/* Room for a passage with that many rows, all zero. */
double *passage_new(const Chain *chain, int rows);

/* Makes a passage the one from every state over a span of at most LONGEST_SERIES. */
void passage_begin(const Chain *chain, double *passage, double ticks);

/* Lengthens a passage by at most LONGEST_SERIES. */
void passage_extend(const Chain *chain, double *passage, int rows, double ticks);

/* `first`, followed by `second`, which starts from every state. `joined` is neither of them. */
void passage_join(const Chain *chain, const double *first, int rows, const double *second,
                  double *joined);

#endif
