#include "core/numeric/markov/passage.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/numeric/markov/specialise.h"

/* Two doubles, which every 64-bit processor can work on at once. */
typedef double Pair __attribute__((vector_size(16), aligned(8), may_alias));

enum {
    /* Sums that are made side by side, as many as the registers hold. */
    PAIRS = 5,
    BLOCK = 2 * PAIRS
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
    Chain chain = {.states = states, .columns = states + clocks, .use_avx = HAS_AVX};
    chain.stride = (chain.columns + BLOCK - 1) / BLOCK * BLOCK;
    chain.tick_exponent = choose_tick_exponent(states, rates);
    chain.inflows = NEW_ARRAY(Inflow, states * (states + 1) + clocks);
    chain.column_ends = NEW_ARRAY(int, chain.columns);
    chain.terms = passage_new(&chain, 3 * BLOCK);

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

/* Scales a row so that its probabilities sum to 1. */
SPECIALISED void normalise(int states, int stride, double *row)
{
    Pair *pairs = (Pair *)row;
    Pair totals = {states % 2 ? row[states - 1] : 0, 0};
    UNROLLED
    for (int j = 0; j < states / 2; j++)
        totals += pairs[j];
    double factor = 1 / (totals[0] + totals[1]);
    UNROLLED
    for (int j = 0; j < stride / 2; j++)
        pairs[j] *= factor;
}

/*
 * Adds the next term of the series to the sums, and says whether any of them changed. The arrays
 * hold several rows, interleaved: so many pairs for each column.
 */
SPECIALISED bool add_term(const Chain *chain, int pairs, double factor, const Pair *term,
                          Pair *next, Pair *sums)
{
    Pair change = {0, 0};
    const Inflow *inflow = chain->inflows;
    for (int j = 0; j < chain->columns; j++, next += pairs, sums += pairs) {
        Pair flow[PAIRS] = {0};
        for (const Inflow *end = chain->inflows + chain->column_ends[j]; inflow < end; inflow++) {
            UNROLLED
            for (int pair = 0; pair < pairs; pair++)
                flow[pair] += term[inflow->from * pairs + pair] * inflow->rate;
        }
        Pair column_change = {0, 0};
        UNROLLED
        for (int pair = 0; pair < pairs; pair++) {
            Pair before = sums[pair];
            Pair added = flow[pair] * factor;
            next[pair] = added;
            sums[pair] = before + added;
            column_change += before + added - before;
        }
        change += column_change;
    }
    return change[0] + change[1] > DBL_MIN;
}

/* Uniformisation: the exponential's series, until every entry has stopped changing. */
SPECIALISED void extend_rows(const Chain *chain, int pairs, double *passage, int rows, double ticks)
{
    int lanes = 2 * pairs;
    size_t length = (size_t)chain->columns * lanes;
    double *sums = memset(chain->terms, 0, length * sizeof(double));
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < chain->columns; j++)
            sums[j * lanes + i] = passage[i * chain->stride + j];

    Pair *term = memcpy(sums + length, sums, length * sizeof(double));
    Pair *next = (Pair *)(sums + 2 * length);
    for (int order = 1; add_term(chain, pairs, ticks / order, term, next, (Pair *)sums); order++) {
        poll_if_large(chain->states);
        Pair *used = term;
        term = next;
        next = used;
    }

    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < chain->columns; j++)
            passage[i * chain->stride + j] = sums[j * lanes + i];
        normalise(chain->states, chain->stride, passage + i * chain->stride);
    }
}

void passage_extend(const Chain *chain, double *passage, int rows, double ticks)
{
    if (rows == 1)
        extend_rows(chain, 1, passage, 1, ticks);
    else
        for (int i = 0; i < rows; i += BLOCK)
            extend_rows(chain, PAIRS, passage + i * chain->stride,
                        rows - i < BLOCK ? rows - i : BLOCK, ticks);
}

void passage_begin(const Chain *chain, double *passage, double ticks)
{
    memset(passage, 0, sizeof(double) * chain->states * chain->stride);
    for (int i = 0; i < chain->states; i++)
        passage[i * chain->stride + i] = 1;
    passage_extend(chain, passage, chain->states, ticks);
}

/* One block of one row. A clock adds what it read in the first passage. */
SPECIALISED void join_block(int states, int stride, int start, const double *restrict first,
                            const double *restrict second, double *restrict joined)
{
    double sums[BLOCK];
    UNROLLED
    for (int j = 0; j < BLOCK; j++)
        sums[j] = start + j < states ? 0 : first[start + j];
    UNROLLED
    for (int k = 0; k < states; k++, second += stride) {
        UNROLLED
        for (int j = 0; j < BLOCK; j++)
            sums[j] += first[k] * second[start + j];
    }
    UNROLLED
    for (int j = 0; j < BLOCK; j++)
        joined[start + j] = sums[j];
}

SPECIALISED void join(int states, int stride, const double *first, int rows, const double *second,
                      double *joined)
{
    for (int start = 0; start < stride; start += BLOCK)
        for (int i = 0; i < rows; i++) {
            poll_if_large(states);
            join_block(states, stride, start, first + i * stride, second, joined + i * stride);
        }
    /* Otherwise each doubling would double the rounding error in a row's total. */
    for (int i = 0; first == second && i < rows; i++)
        normalise(states, stride, joined + i * stride);
}

SPECIALISED void join_by_size(const Chain *chain, const double *first, int rows,
                              const double *second, double *joined)
{
    if (chain->states == HOT_STATES && chain->stride == BLOCK)
        join(HOT_STATES, BLOCK, first, rows, second, joined);
    else
        join(chain->states, chain->stride, first, rows, second, joined);
}

static WITH_AVX void join_with_avx(const Chain *chain, const double *first, int rows,
                                   const double *second, double *joined)
{
    join_by_size(chain, first, rows, second, joined);
}

void passage_join(const Chain *chain, const double *first, int rows, const double *second,
                  double *joined)
{
    if (chain->use_avx)
        join_with_avx(chain, first, rows, second, joined);
    else
        join_by_size(chain, first, rows, second, joined);
}
