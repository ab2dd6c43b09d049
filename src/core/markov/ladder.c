#include "core/markov/ladder.h"

#include <math.h>
#include <string.h>

#include "core/host.h"

enum {
    FIRST_CAPACITY = 40
};

static size_t passage_length(const Ladder *ladder)
{
    return (size_t)ladder->chain.states * ladder->chain.stride;
}

Ladder ladder_begin(Chain chain)
{
    return (Ladder){.chain = chain, .work = passage_new(&chain, 2 * chain.states)};
}

static const double *rung(Ladder *ladder, int index)
{
    size_t length = passage_length(ladder);
    if (index >= ladder->capacity) {
        ladder->capacity = index + FIRST_CAPACITY;
        ladder->rungs = host_resize(ladder->rungs, ladder->capacity * length, sizeof(double));
    }
    for (; ladder->rung_count <= index; ladder->rung_count++) {
        double *next = ladder->rungs + ladder->rung_count * length;
        if (ladder->rung_count == 0)
            passage_begin(&ladder->chain, next, SHORTEST_STEP);
        else
            passage_join(&ladder->chain, next - length, ladder->chain.states, next - length, next);
    }
    return ladder->rungs + index * length;
}

/* The longest rung that fits in the ticks, which lose its length. */
static const double *take_rung(Ladder *ladder, double *ticks)
{
    int exponent = ilogb(*ticks);
    *ticks -= ldexp(1, exponent);
    return rung(ladder, exponent - SHORTEST_STEP_EXPONENT);
}

const double *ladder_passage(Ladder *ladder, double ticks)
{
    const Chain *chain = &ladder->chain;
    double *passage = ladder->work;
    double *joined = ladder->work + passage_length(ladder);
    if (ticks < SHORTEST_STEP) {
        passage_begin(chain, passage, ticks);
        return passage;
    }
    memcpy(passage, take_rung(ladder, &ticks), passage_length(ladder) * sizeof(double));
    while (ticks >= SHORTEST_STEP) {
        passage_join(chain, passage, chain->states, take_rung(ladder, &ticks), joined);
        double *used = passage;
        passage = joined;
        joined = used;
    }
    passage_extend(chain, passage, chain->states, ticks);
    return passage;
}
