#include "core/numeric/markov/ladder.h"

#include <math.h>
#include <string.h>

#include "core/support/host.h"

enum {
    FIRST_CAPACITY = 40
};

static size_t passage_length(const Ladder *ladder)
{
    return (size_t)ladder->chain.states * ladder->chain.stride;
}

void ladder_begin(Ladder *ladder, Chain chain)
{
    *ladder = (Ladder){.chain = chain};
    /* One more, for what is left below the shortest step. */
    ladder->stages = host_resize(NULL, (DBL_MANT_DIG + 1) * passage_length(ladder), sizeof(double));
}

void ladder_end(Ladder *ladder)
{
    host_free(ladder->rungs);
    host_free(ladder->stages);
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

const double *ladder_passage(Ladder *ladder, double ticks)
{
    const Chain *chain = &ladder->chain;
    size_t length = passage_length(ladder);
    double *finished = ladder->stages + DBL_MANT_DIG * length;
    if (ticks < SHORTEST_STEP) {
        passage_begin(chain, finished, ticks);
        return finished;
    }

    /* The longest rung comes first, so that no later one moves the rungs in memory. */
    int exponent = ilogb(ticks);
    double done = ldexp(1, exponent);
    const double *passage = rung(ladder, exponent - SHORTEST_STEP_EXPONENT);
    for (int stage = 0; ticks - done >= SHORTEST_STEP; stage++) {
        exponent = ilogb(ticks - done);
        done += ldexp(1, exponent);
        double *joined = ladder->stages + stage * length;
        if (stage >= ladder->stage_count || ladder->stage_ticks[stage] != done) {
            passage_join(chain, passage, chain->states,
                         rung(ladder, exponent - SHORTEST_STEP_EXPONENT), joined);
            ladder->stage_ticks[stage] = done;
            ladder->stage_count = stage + 1;
        }
        passage = joined;
    }
    if (done == ticks)
        return passage;
    memcpy(finished, passage, length * sizeof(double));
    passage_extend(chain, finished, chain->states, ticks - done);
    return finished;
}
