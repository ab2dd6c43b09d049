#include <math.h>
#include <string.h>

#include "core/numeric/allocation/stages.h"
#include "core/support/host.h"

#define CLEAR_WEIGHT 0.9
#define NOTABLE_WEIGHT 1e-3
#define NONE UINT32_MAX
/* In alternatives weighed. A large problem cannot afford many new prices, and hardly needs them. */
#define MOST_WORK 1.5e7
#define MOST_PRICINGS 60

/* Leans towards the limits that earlier roundings left unused, so that equal groups spread out. */
static uint32_t lean(const Market *market, uint32_t group, double size, const Room *owed,
                     uint32_t barred)
{
    const Allocation *problem = market->problem;
    uint32_t first = problem->starts[group];
    uint32_t best = NONE;
    double best_score = -INFINITY;
    for (uint32_t a = first; a < problem->starts[group + 1]; a++) {
        double score = market->weights[a - first];
        if (score < NOTABLE_WEIGHT || a == barred)
            continue;
        for (uint32_t u = 0; u < problem->alternatives[a].use_count; u++)
            score += owed->left[uses_of(problem, a)[u].limit] / size *
                     uses_of(problem, a)[u].amount / size;
        if (score > best_score || best == NONE) {
            best = a;
            best_score = score;
        }
    }
    return best;
}

double round_choices(const Priced *priced, int contrary_call, Choices *choices)
{
    const Allocation *problem = priced->problem;
    Market market = {problem,
                     priced->by_size,
                     problem->group_count,
                     &choices->room,
                     NEW_ARRAY(double, priced->most_alternatives),
                     0};
    double prices[MAX_LIMITS];
    Room owed = {{0}};
    int calls = 0;
    memcpy(prices, priced->prices, sizeof prices);
    choices->room = priced->whole;
    choices->cost = 0;
    while (market.count > 0) {
        uint32_t group = *market.groups++;
        uint32_t first = problem->starts[group];
        host_poll_sometimes(market.count--);
        weigh_group(&market, group, prices, LEAST_SOFTNESS);
        uint32_t chosen = lean(&market, group, priced->sizes[group], &owed, NONE);
        chosen = chosen == NONE ? first : chosen;
        /* So is one whose best alternative no longer fits. */
        bool is_close =
            market.weights[chosen - first] < CLEAR_WEIGHT ||
            priced_cost(problem, chosen, prices) > least_priced_cost(problem, group, prices) +
                                                       0.01 * problem->alternatives[first].cost;
        if (is_close && calls++ == contrary_call) {
            uint32_t second = lean(&market, group, priced->sizes[group], &owed, chosen);
            chosen = second == NONE ? chosen : second;
        }
        for (uint32_t a = first; a < problem->starts[group + 1]; a++)
            take(problem, a, (a == chosen) - market.weights[a - first], &owed);
        take(problem, chosen, 1, &choices->room);
        choices->chosen[group] = chosen;
        choices->cost += problem->alternatives[chosen].cost;

        double next_work =
            30.0 * market.count * problem->starts[problem->group_count] / problem->group_count;
        if (is_close && calls <= MOST_PRICINGS && market.count > 0 &&
            market.work + next_work < MOST_WORK) {
            settle_prices(&market, 64 * LEAST_SOFTNESS, prices);
            owed = (Room){{0}};
        }
    }
    host_free(market.weights);
    return market.work;
}
