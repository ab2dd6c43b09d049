/* A function of a fit's unknowns with its first and second derivatives, and their arithmetic. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_EXPANSION_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_EXPANSION_H

#include <math.h>

#include "core/life/model/life_model.h"

enum {
    MAX_UNKNOWNS = MAX_MODEL_PARAMETERS,
    MAX_PAIRS = MAX_UNKNOWNS * (MAX_UNKNOWNS + 1) / 2
};

typedef struct Expansion {
    double value;
    double first[MAX_UNKNOWNS];
    double second[MAX_PAIRS]; /* the lower triangle, by rows */
} Expansion;

/* For i >= j. */
static inline int pair_of(int i, int j)
{
    return i * (i + 1) / 2 + j;
}

static inline void expansion_add(Expansion *sum, double weight, const Expansion *term)
{
    sum->value += weight * term->value;
#pragma GCC unroll 5
    for (int i = 0; i < MAX_UNKNOWNS; i++)
        sum->first[i] += weight * term->first[i];
#pragma GCC unroll 15
    for (int i = 0; i < MAX_PAIRS; i++)
        sum->second[i] += weight * term->second[i];
}

/* The chain rule: adds f(inner), given f and its two derivatives at inner's value. */
static inline void expansion_add_chain(Expansion *sum, double value, double first, double second,
                                       const Expansion *inner)
{
    sum->value += value;
#pragma GCC unroll 5
    for (int i = 0; i < MAX_UNKNOWNS; i++) {
        sum->first[i] += first * inner->first[i];
#pragma GCC unroll 5
        for (int j = 0; j <= i; j++)
            sum->second[pair_of(i, j)] +=
                first * inner->second[pair_of(i, j)] + second * inner->first[i] * inner->first[j];
    }
}

/* ln(e^a + e^b). A term too small to count may have derivatives that have overflowed. */
static inline Expansion expansion_log_sum(const Expansion *a, const Expansion *b)
{
    Expansion sum = a->value > b->value ? *a : *b;
    Expansion gap = a->value > b->value ? *b : *a;
    expansion_add(&gap, -1, &sum);
    if (gap.value > -700) {
        double odds = exp(gap.value);
        double chance = odds / (1 + odds);
        expansion_add_chain(&sum, log1p(odds), chance, chance * (1 - chance), &gap);
    }
    return sum;
}

#endif
