/*
 * The state reduction of Grassmann, Taksar and Heyman (GTH).
 *
 * A long chain's rates and weights can leave the range of a double on the way to an ordinary
 * answer. So the code is compiled twice: a plain pass, and a wide one whose numbers carry their own
 * exponent, which runs when the plain pass has underflowed or overflowed.
 */
#include "core/numeric/markov/markov.h"

#include <fenv.h>
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/markov/specialise.h"

#define OUT_OF_RANGE (FE_UNDERFLOW | FE_OVERFLOW)

/* value * 2^exponent */
typedef struct Number {
    double value;
    int exponent;
} Number;

/*
 * A row of rates for each state, and then a row of weights that are proportional to the
 * probabilities. Once a state is removed, its column is divided by its rate of leaving.
 */
typedef struct Table {
    int states;
    bool wide;
    double *values;
    int *exponents; /* in the wide pass */
} Table;

SPECIALISED Number number(Table table, double value, int exponent)
{
    if (!table.wide)
        return (Number){value, 0};
    int shift;
    value = frexp(value, &shift);
    return (Number){value, value == 0 ? 0 : exponent + shift};
}

SPECIALISED Number get(Table table, int row, int column)
{
    int index = row * table.states + column;
    return (Number){table.values[index], table.wide ? table.exponents[index] : 0};
}

SPECIALISED void set(Table table, int row, int column, Number a)
{
    table.values[row * table.states + column] = a.value;
    if (table.wide)
        table.exponents[row * table.states + column] = a.exponent;
}

SPECIALISED Number times(Table table, Number a, Number b)
{
    return number(table, a.value * b.value, a.exponent + b.exponent);
}

SPECIALISED Number over(Table table, Number a, Number b)
{
    return number(table, a.value / b.value, a.exponent - b.exponent);
}

SPECIALISED Number plus(Table table, Number a, Number b)
{
    if (!table.wide)
        return (Number){a.value + b.value, 0};
    if (a.value == 0 || b.value == 0)
        return a.value == 0 ? b : a;
    if (a.exponent < b.exponent)
        return number(table, b.value + ldexp(a.value, a.exponent - b.exponent), b.exponent);
    return number(table, a.value + ldexp(b.value, b.exponent - a.exponent), a.exponent);
}

SPECIALISED void swap(Table table, int row, int column, int other_row, int other_column)
{
    Number kept = get(table, row, column);
    set(table, row, column, get(table, other_row, other_column));
    set(table, other_row, other_column, kept);
}

SPECIALISED void swap_with_first(Table table, int state)
{
    for (int i = 0; i < table.states; i++)
        swap(table, 0, i, state, i);
    for (int i = 0; i < table.states; i++)
        swap(table, i, 0, i, state);
}

SPECIALISED Number sum_of_row(Table table, int row, int columns)
{
    Number sum = get(table, row, 0);
    UNROLLED
    for (int j = 1; j < columns; j++)
        sum = plus(table, sum, get(table, row, j));
    return sum;
}

/* Takes out the last remaining state, sending what entered it on to where it would have gone. */
SPECIALISED void remove_state(Table table, int state, Number leaving)
{
    for (int i = 0; i < state; i++) {
        if (get(table, i, state).value == 0)
            continue;
        Number share = over(table, get(table, i, state), leaving);
        set(table, i, state, share);
        UNROLLED
        for (int j = 0; j < state; j++)
            set(table, i, j,
                plus(table, get(table, i, j), times(table, share, get(table, state, j))));
    }
}

/* Returns the state that has changed places with state 0, or -1 if no state can be left last. */
SPECIALISED int reduce(Table table, int separate[2])
{
    int root = 0;
    UNROLLED
    for (int state = table.states - 1; state > 0; state--) {
        poll_if_large(state);
        Number leaving = sum_of_row(table, state, state);
        /* With no way out, the state stands for a closed class, and must be the one left. */
        if (leaving.value == 0 && root == 0) {
            root = state;
            swap_with_first(table, root);
            leaving = sum_of_row(table, state, state);
        }
        if (leaving.value == 0) {
            separate[0] = state == root ? 0 : state;
            separate[1] = root;
            return -1;
        }
        remove_state(table, state, leaving);
    }
    return root;
}

/* Puts the states back, each with the weight that balances its flows. */
SPECIALISED void restore(Table table, int root, double *probabilities)
{
    int weights = table.states;
    set(table, weights, 0, number(table, 1, 0));
    UNROLLED
    for (int state = 1; state < table.states; state++) {
        poll_if_large(state);
        Number weight = get(table, 0, state);
        UNROLLED
        for (int i = 1; i < state; i++)
            weight =
                plus(table, weight, times(table, get(table, weights, i), get(table, i, state)));
        set(table, weights, state, weight);
    }
    Number total = sum_of_row(table, weights, table.states);
    swap(table, weights, 0, weights, root);
    for (int state = 0; state < table.states; state++) {
        Number share = over(table, get(table, weights, state), total);
        probabilities[state] = table.wide ? ldexp(share.value, share.exponent) : share.value;
    }
}

SPECIALISED bool solve(Table table, const double *rates, double *probabilities, int separate[2])
{
    for (int i = 0; i < table.states; i++) {
        poll_if_large(table.states);
        UNROLLED
        for (int j = 0; j < table.states; j++)
            set(table, i, j, number(table, rates[i * table.states + j], 0));
    }
    int root = reduce(table, separate);
    if (root >= 0)
        restore(table, root, probabilities);
    return root >= 0;
}

static bool solve_any_size(int states, const double *rates, double *probabilities, int separate[2],
                           bool wide)
{
    size_t size = (size_t)(states + 1) * states;
    double *values = NEW_ARRAY(double, size);
    int *exponents = wide ? NEW_ARRAY(int, size) : NULL;
    bool unique =
        wide ? solve((Table){states, true, values, exponents}, rates, probabilities, separate)
             : solve((Table){states, false, values, NULL}, rates, probabilities, separate);
    host_free(values);
    host_free(exponents);
    return unique;
}

/* Not inlined, so that its arithmetic stays between the tests of the floating-point flags. */
static __attribute__((noinline)) bool solve_plainly(int states, const double *rates,
                                                    double *probabilities, int separate[2])
{
    if (states != HOT_STATES)
        return solve_any_size(states, rates, probabilities, separate, false);
    double values[(HOT_STATES + 1) * HOT_STATES];
    return solve((Table){HOT_STATES, false, values, NULL}, rates, probabilities, separate);
}

bool markov_steady_state(int states, const double *rates, double *probabilities, int separate[2])
{
    if (fetestexcept(OUT_OF_RANGE))
        feclearexcept(OUT_OF_RANGE);
    bool unique = solve_plainly(states, rates, probabilities, separate);
    if (fetestexcept(OUT_OF_RANGE))
        return solve_any_size(states, rates, probabilities, separate, true);
    return unique;
}
