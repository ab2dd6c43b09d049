#include <math.h>
#include <string.h>

#include "core/numeric/allocation/stages.h"
#include "core/numeric/key_order.h"
#include "core/support/host.h"

/* In the scale of TOTAL_SAVING: a smaller gain may be rounding. */
#define LEAST_GAIN 1e-7
#define PAIRED_MOVES 600
#define MOST_PASSES 30
#define MANY_MOVES 50000

typedef struct Move {
    uint32_t group;
    uint32_t from;
    uint32_t to;
} Move;

typedef struct Moves {
    Move *moves;
    size_t count;
} Moves;

static double change_of(const Allocation *problem, const Move *move)
{
    return problem->alternatives[move->to].cost - problem->alternatives[move->from].cost;
}

/* Makes the moves together if they are still open, gain, and fit. */
static bool try_moves(const Allocation *problem, Choices *choices, const Move *one,
                      const Move *other)
{
    const Move *moves[] = {one, other};
    int count = other ? 2 : 1;
    double change = change_of(problem, one) + (other ? change_of(problem, other) : 0);
    if (change > -LEAST_GAIN || choices->chosen[one->group] != one->from ||
        (other && (choices->chosen[other->group] != other->from || other->group == one->group)))
        return false;
    Room room;
    memcpy(room.left, choices->room.left, problem->limit_count * sizeof(double));
    for (int i = 0; i < count; i++)
        take(problem, moves[i]->from, -1, &room);
    for (int i = 0; i < count; i++) {
        if (!fits(problem, moves[i]->to, &room))
            return false;
        take(problem, moves[i]->to, 1, &room);
    }
    memcpy(choices->room.left, room.left, problem->limit_count * sizeof(double));
    for (int i = 0; i < count; i++)
        choices->chosen[moves[i]->group] = moves[i]->to;
    choices->cost += change;
    return true;
}

/* Those that the prices do not rule out, the least regret first. */
static Moves list_moves(const Priced *priced, const Choices *choices)
{
    const Allocation *problem = priced->problem;
    size_t most = problem->starts[problem->group_count];
    Move *found = host_resize(NULL, most, sizeof(Move));
    KeyedIndex *order = host_resize(NULL, most, sizeof(KeyedIndex));
    size_t count = 0;
    for (uint32_t group = 0; group < problem->group_count; group++) {
        uint32_t from = choices->chosen[group];
        host_poll_sometimes(group);
        for (uint32_t to = problem->starts[group]; to < problem->starts[group + 1]; to++)
            if (to != from && regret_of(priced, group, to) < choices->cost - priced->bound) {
                order[count] = (KeyedIndex){number_key((float)(regret_of(priced, group, to) -
                                                               regret_of(priced, group, from))),
                                            count};
                found[count++] = (Move){group, from, to};
            }
    }
    sort_by_key(order, count, NULL, NULL);
    Moves moves = {NEW_ARRAY(Move, count), count};
    for (size_t i = 0; i < count; i++)
        moves.moves[i] = found[order[i].index];
    host_free(found);
    host_free(order);
    return moves;
}

/* Equal for alternatives that use the same. */
static uint64_t signature(const Allocation *problem, uint32_t alternative)
{
    uint64_t hash = 0;
    for (uint32_t u = 0; u < problem->alternatives[alternative].use_count; u++) {
        const Use *use = &uses_of(problem, alternative)[u];
        hash = (hash + number_key(use->amount) + use->limit + 1) * UINT64_C(0x9E3779B97F4A7C15);
        hash ^= hash >> 29;
    }
    return hash;
}

/* Groups that use the same can always trade places. The keenest on each side are paired. */
static bool trade_places(const Allocation *problem, Choices *choices, Moves moves)
{
    KeyedIndex *order = NEW_ARRAY(KeyedIndex, moves.count);
    for (size_t i = 0; i < moves.count; i++) {
        uint64_t from = signature(problem, moves.moves[i].from);
        uint64_t to = signature(problem, moves.moves[i].to);
        host_poll_sometimes(i);
        order[i] = (KeyedIndex){(from + to) << 1 | (from < to), i};
    }
    sort_by_key(order, moves.count, NULL, NULL);
    bool gained = false;
    for (size_t first = 0, next = 0; first < moves.count; first = next) {
        size_t middle = first;
        for (; next < moves.count && order[next].key >> 1 == order[first].key >> 1; next++) {
            host_poll_sometimes(next);
            middle += !(order[next].key & 1);
        }
        for (size_t i = first, j = middle; i < middle && j < next;) {
            const Move *one = &moves.moves[order[i].index];
            const Move *other = &moves.moves[order[j].index];
            if (choices->chosen[one->group] != one->from)
                i++;
            else if (choices->chosen[other->group] != other->from)
                j++;
            else if (try_moves(problem, choices, one, other))
                gained = true;
            else
                break;
        }
    }
    host_free(order);
    return gained;
}

void exchange_choices(const Priced *priced, Choices *choices)
{
    const Allocation *problem = priced->problem;
    bool gained = true;
    for (int pass = 0; gained && pass < MOST_PASSES; pass++) {
        Moves moves = list_moves(priced, choices);
        gained = trade_places(problem, choices, moves);
        for (size_t i = 0; i < moves.count; i++) {
            host_poll_sometimes(i);
            gained |= try_moves(problem, choices, &moves.moves[i], NULL);
        }
        for (size_t i = 0; i < moves.count && i < PAIRED_MOVES; i++) {
            host_poll();
            for (size_t j = 0; j < i; j++)
                gained |= try_moves(problem, choices, &moves.moves[i], &moves.moves[j]);
        }
        host_free(moves.moves);
        gained &=
            moves.count < MANY_MOVES || choices->cost - priced->bound > CLOSE_ENOUGH * TOTAL_SAVING;
    }
}
