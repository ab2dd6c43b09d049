/*
 * The state reduction of Grassmann, Taksar and Heyman (GTH).
 *
 * A long chain's rates and weights can leave the range of a double on the way to an ordinary
 * answer. So the code is compiled twice: a plain pass, which gives up when they might, and a wide
 * one, whose numbers carry their own exponent.
 */
#include "core/markov/markov.h"

#include <math.h>

#include "core/host.h"

#define SPECIALISED static inline __attribute__((always_inline))

enum {
    SMALL_CHAIN = 12
};

typedef enum Outcome {
    SOLVED,
    NOT_UNIQUE,
    OUT_OF_RANGE
} Outcome;

/* value * 2^exponent. The plain pass ignores the exponent. */
typedef struct Number {
    double value;
    int exponent;
} Number;

typedef struct Reduction {
    int states;
    Number *rates;   /* once a state is removed, its column is divided by its rate of leaving */
    Number *weights; /* proportional to the probabilities */
    int root;        /* the state that has changed places with state 0 */
} Reduction;

SPECIALISED Number number(double value, int exponent, bool wide)
{
    if (!wide)
        return (Number){value, 0};
    int shift;
    value = frexp(value, &shift);
    return (Number){value, value == 0 ? 0 : exponent + shift};
}

SPECIALISED Number times(Number a, Number b, bool wide)
{
    return number(a.value * b.value, a.exponent + b.exponent, wide);
}

SPECIALISED Number over(Number a, Number b, bool wide)
{
    return number(a.value / b.value, a.exponent - b.exponent, wide);
}

SPECIALISED Number plus(Number a, Number b, bool wide)
{
    if (!wide) /* NOLINTNEXTLINE(clang-analyzer-core.*): it loses track of the copy in solve */
        return (Number){a.value + b.value, 0};
    if (a.value == 0 || b.value == 0)
        return a.value == 0 ? b : a;
    if (a.exponent < b.exponent)
        return number(b.value + ldexp(a.value, a.exponent - b.exponent), b.exponent, wide);
    return number(a.value + ldexp(b.value, b.exponent - a.exponent), a.exponent, wide);
}

/* Three numbers in range can be multiplied and divided without loss. */
SPECIALISED bool out_of_range(Number a, bool wide)
{
    return !wide && (a.value < 1e-100 || a.value > 1e100) && a.value != 0;
}

static void swap(Number *a, Number *b)
{
    Number kept = *a;
    *a = *b;
    *b = kept;
}

static void make_root(Reduction *chain, int state)
{
    int n = chain->states;
    for (int i = 0; i < n; i++)
        swap(&chain->rates[i], &chain->rates[state * n + i]);
    for (int i = 0; i < n; i++)
        swap(&chain->rates[i * n], &chain->rates[i * n + state]);
    chain->root = state;
}

SPECIALISED Number rate_to_earlier_states(const Reduction *chain, int state, bool wide)
{
    Number sum = {0, 0};
    for (int j = 0; j < state; j++)
        sum = plus(sum, chain->rates[state * chain->states + j], wide);
    return sum;
}

/* Takes out the last remaining state, sending what entered it on to where it would have gone. */
SPECIALISED bool remove_state(Reduction *chain, int state, Number leaving, bool wide)
{
    int n = chain->states;
    const Number *exits = &chain->rates[state * n];
    for (int i = 0; i < state; i++) {
        Number *row = &chain->rates[i * n];
        if (out_of_range(exits[i], wide) || out_of_range(row[state], wide))
            return false;
        if (row[state].value == 0)
            continue;
        row[state] = over(row[state], leaving, wide);
        Number share = row[state];
        for (int j = 0; j < state; j++)
            row[j] = plus(row[j], times(share, exits[j], wide), wide);
    }
    return true;
}

SPECIALISED Outcome reduce(Reduction *chain, int separate[2], bool wide)
{
    for (int state = chain->states - 1; state > 0; state--) {
        if (state > SMALL_CHAIN)
            host_poll();
        Number leaving = rate_to_earlier_states(chain, state, wide);
        /* With no way out, the state stands for a closed class, and must be the one left. */
        if (leaving.value == 0 && chain->root == 0) {
            make_root(chain, state);
            leaving = rate_to_earlier_states(chain, state, wide);
        }
        if (leaving.value == 0) {
            separate[0] = state == chain->root ? 0 : state;
            separate[1] = chain->root;
            return NOT_UNIQUE;
        }
        if (!remove_state(chain, state, leaving, wide))
            return OUT_OF_RANGE;
    }
    return SOLVED;
}

/* Puts the states back, each with the weight that balances its flows. */
SPECIALISED Outcome restore(Reduction *chain, double *probabilities, bool wide)
{
    int n = chain->states;
    Number *weights = chain->weights;
    Number total = weights[0] = number(1, 0, wide);
    for (int state = 1; state < n; state++) {
        if (state > SMALL_CHAIN)
            host_poll();
        Number weight = {0, 0};
        for (int i = 0; i < state; i++)
            weight = plus(weight, times(weights[i], chain->rates[i * n + state], wide), wide);
        if (out_of_range(weight, wide))
            return OUT_OF_RANGE;
        weights[state] = weight;
        total = plus(total, weight, wide);
    }
    swap(&weights[0], &weights[chain->root]);
    for (int state = 0; state < n; state++) {
        Number share = over(weights[state], total, wide);
        probabilities[state] = wide ? ldexp(share.value, share.exponent) : share.value;
    }
    return SOLVED;
}

SPECIALISED Outcome solve(int states, const double *rates, Number *work, double *probabilities,
                          int separate[2], bool wide)
{
    Reduction chain = {states, work, work + states * states, 0};
    for (int i = 0; i < states * states; i++)
        work[i] = number(rates[i], 0, wide);
    Outcome outcome = reduce(&chain, separate, wide);
    return outcome == SOLVED ? restore(&chain, probabilities, wide) : outcome;
}

bool markov_steady_state(int states, const double *rates, double *probabilities, int separate[2])
{
    Number small[SMALL_CHAIN * (SMALL_CHAIN + 1)];
    Number *work = states <= SMALL_CHAIN ? small : NEW_ARRAY(Number, states * (states + 1));
    Outcome outcome = solve(states, rates, work, probabilities, separate, false);
    if (outcome == OUT_OF_RANGE)
        outcome = solve(states, rates, work, probabilities, separate, true);
    if (work != small)
        host_free(work);
    return outcome == SOLVED;
}
