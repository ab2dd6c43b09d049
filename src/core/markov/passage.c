#include "core/markov/passage.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/host.h"

enum {
    /* Columns that are summed at once. Ten fit in the registers of any 64-bit processor. */
    BLOCK = 10,
    /* Up to this many states, a whole product is too quick to need cancelling. */
    SMALL_CHAIN = 32
};

static double rate_of_leaving(int states, const double *rates, int state, double factor)
{
    double sum = 0;
    for (int j = 0; j < states; j++)
        sum += j == state ? 0 : rates[state * states + j] * factor;
    return sum;
}

static int choose_tick_exponent(int states, const double *rates)
{
    double largest = DBL_MIN;
    for (int i = 0; i < states; i++)
        for (int j = 0; j < states; j++)
            if (i != j && rates[i * states + j] > largest)
                largest = rates[i * states + j];
    /* In two steps, because a row's sum can overflow. */
    int exponent = ilogb(largest);
    double factor = ldexp(1, -exponent);
    double fastest = 1;
    for (int i = 0; i < states; i++)
        fastest = fmax(fastest, rate_of_leaving(states, rates, i, factor));
    return exponent + ilogb(fastest) + 1;
}

Chain chain_prepare(int states, const double *rates, int clocks, const int *clock_of_state)
{
    Chain chain = {.states = states, .columns = states + clocks};
    chain.stride = (chain.columns + BLOCK - 1) / BLOCK * BLOCK;
    chain.tick_exponent = choose_tick_exponent(states, rates);
    chain.inflows = NEW_ARRAY(Inflow, states * (states + 1) + clocks);
    chain.column_ends = NEW_ARRAY(int, chain.columns);
    chain.terms = passage_new(&chain, 2);

    double tick = ldexp(1, -chain.tick_exponent);
    int count = 0;
    for (int to = 0; to < states; to++) {
        host_poll();
        for (int from = 0; from < states; from++) {
            double rate = rates[from * states + to];
            if (from == to) {
                double staying = 1 - rate_of_leaving(states, rates, to, tick);
                chain.inflows[count++] = (Inflow){from, staying};
            } else if (rate > 0) {
                chain.inflows[count++] = (Inflow){from, rate * tick};
                chain.lost_a_rate |= rate * tick * SHORTEST_STEP < DBL_MIN;
            }
        }
        chain.column_ends[to] = count;
    }
    for (int clock = 0; clock < clocks; clock++) {
        for (int from = 0; from < states; from++)
            if (clock_of_state[from] == clock)
                chain.inflows[count++] = (Inflow){from, 1};
        chain.inflows[count++] = (Inflow){states + clock, 1};
        chain.column_ends[states + clock] = count;
    }
    return chain;
}

double *passage_new(const Chain *chain, int rows)
{
    return NEW_ARRAY(double, (size_t)rows * chain->stride);
}

/* Without this, each doubling would double the rounding error in a row's total. */
static inline void normalise(const Chain *chain, double *row)
{
    double total = 0;
    for (int j = 0; j < chain->states; j++)
        total += row[j];
    double factor = 1 / total;
    for (int start = 0; start < chain->stride; start += BLOCK) {
#pragma GCC unroll 10
        for (int j = 0; j < BLOCK; j++)
            row[start + j] *= factor;
    }
}

/* Uniformisation: the exponential's series, until every entry has stopped changing. */
static void extend_row(const Chain *chain, double *row, double ticks)
{
    double *term = memcpy(chain->terms, row, chain->columns * sizeof(double));
    double *next = chain->terms + chain->stride;
    bool changing = true;
    for (int order = 1; changing; order++) {
        if (chain->states > SMALL_CHAIN)
            host_poll();
        double factor = ticks / order;
        const Inflow *inflow = chain->inflows;
        changing = false;
        for (int j = 0; j < chain->columns; j++) {
            double sum = 0;
            for (const Inflow *end = chain->inflows + chain->column_ends[j]; inflow < end; inflow++)
                sum += term[inflow->from] * inflow->rate;
            next[j] = sum * factor;
            row[j] += next[j];
            changing |= next[j] > DBL_EPSILON * row[j] + DBL_MIN;
        }
        double *used = term;
        term = next;
        next = used;
    }
    normalise(chain, row);
}

void passage_extend(const Chain *chain, double *passage, int rows, double ticks)
{
    for (int i = 0; i < rows && ticks > 0; i++)
        extend_row(chain, passage + i * chain->stride, ticks);
}

void passage_begin(const Chain *chain, double *passage, double ticks)
{
    memset(passage, 0, sizeof(double) * chain->states * chain->stride);
    for (int i = 0; i < chain->states; i++)
        passage[i * chain->stride + i] = 1;
    passage_extend(chain, passage, chain->states, ticks);
}

static inline void multiply_block(const Chain *chain, const double *row, const double *block,
                                  double *product)
{
    double sums[BLOCK] = {0};
    for (int k = 0; k < chain->states; k++, block += chain->stride) {
#pragma GCC unroll 10
        for (int j = 0; j < BLOCK; j++)
            sums[j] += row[k] * block[j];
    }
#pragma GCC unroll 10
    for (int j = 0; j < BLOCK; j++)
        product[j] = sums[j];
}

void passage_join(const Chain *chain, const double *first, int rows, const double *second,
                  double *joined)
{
    int stride = chain->stride;
    for (int start = 0; start < stride; start += BLOCK)
        for (int i = 0; i < rows; i++) {
            if (chain->states > SMALL_CHAIN)
                host_poll();
            multiply_block(chain, first + i * stride, second + start, joined + i * stride + start);
        }
    for (int i = 0; i < rows; i++) {
        normalise(chain, joined + i * stride);
        for (int j = chain->states; j < chain->columns; j++)
            joined[i * stride + j] += first[i * stride + j];
    }
}
