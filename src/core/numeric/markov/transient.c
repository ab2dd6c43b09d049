#include "core/numeric/markov/markov.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/support/host.h"
#include "core/numeric/markov/passage.h"

/* The series takes about one term for each tick, and doubling some dozens for each state. */
#define SERIES_TICKS_PER_STATE 20

static void advance_by_series(const Chain *chain, double *row, double ticks)
{
    int steps = (int)ceil(ticks / LONGEST_SERIES);
    for (int i = 0; i < steps; i++)
        passage_extend(chain, row, 1, ticks / steps);
}

static void advance_by_passage(const Chain *chain, double *row, const double *passage)
{
    passage_join(chain, row, 1, passage, chain->terms);
    memcpy(row, chain->terms, chain->stride * sizeof(double));
}

/* Entry by entry, since a slow drift shows only in tiny entries, which keep doubling. */
static bool has_settled(const Chain *chain, const double *passage, const double *doubled)
{
    for (int i = 0; i < chain->states * chain->stride; i++)
        if (fabs(doubled[i] - passage[i]) > 1e-12 * doubled[i] + DBL_TRUE_MIN * chain->states)
            return false;
    return true;
}

/* Each binary digit of the time stands for a passage twice as long as the one before. */
static bool advance_by_doubling(const Chain *chain, double *row, double ticks)
{
    double steps = floor(ticks / SHORTEST_STEP);
    if (steps >= ldexp(1, MARKOV_MAX_DOUBLINGS) && chain->lost_a_rate)
        return false;
    if (isfinite(steps))
        passage_extend(chain, row, 1, ticks - steps * SHORTEST_STEP);

    double *passage = passage_new(chain, chain->states);
    double *doubled = passage_new(chain, chain->states);
    passage_begin(chain, passage, SHORTEST_STEP);
    for (int doublings = 0; doublings < MARKOV_MAX_DOUBLINGS; doublings++) {
        if (isfinite(steps) && fmod(steps, 2) == 1)
            advance_by_passage(chain, row, passage);
        steps = floor(steps / 2);
        if (steps == 0)
            return true;
        passage_join(chain, passage, chain->states, passage, doubled);
        if (has_settled(chain, passage, doubled)) {
            advance_by_passage(chain, row, doubled);
            return true;
        }
        double *used = passage;
        passage = doubled;
        doubled = used;
    }
    return false;
}

bool markov_transient(int states, const double *rates, double elapsed, double *probabilities)
{
    Chain chain = chain_prepare(states, rates, 0, NULL);
    double ticks = ldexp(elapsed, chain.tick_exponent);
    double *row = memcpy(passage_new(&chain, 1), probabilities, states * sizeof(double));
    if (ticks <= SERIES_TICKS_PER_STATE * states)
        advance_by_series(&chain, row, ticks);
    else if (!advance_by_doubling(&chain, row, ticks))
        return false;
    for (int i = 0; i < states; i++)
        probabilities[i] = fmin(row[i], 1);
    return true;
}
