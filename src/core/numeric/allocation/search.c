#include <math.h>

#include "core/numeric/allocation/stages.h"
#include "core/numeric/key_order.h"
#include "core/support/host.h"

#define MOST_OPEN_GROUPS 40
#define MOST_STEPS 4000000

/* A group with more than one alternative that the prices do not rule out. */
typedef struct OpenGroup {
    uint32_t group;
    KeyedIndex *alternatives; /* by regret */
    uint32_t count;
    uint32_t trying;
    Room reach; /* the most that it and the later groups can use */
} OpenGroup;

typedef struct Search {
    const Priced *priced;
    Choices *best;
    OpenGroup open[MOST_OPEN_GROUPS + 1];
    int count;
    Room room;
    long steps;
} Search;

/* Whatever must stay unused is lost at its price. */
static double forced_waste(const Search *search, int depth)
{
    double waste = 0;
    for (int k = 0; k < search->priced->problem->limit_count; k++) {
        double unused = search->room.left[k] - search->open[depth].reach.left[k];
        waste += unused > 0 ? search->priced->prices[k] * unused : 0;
    }
    return waste;
}

static void descend(Search *search, int depth, double regret)
{
    const Priced *priced = search->priced;
    const Allocation *problem = priced->problem;
    double least = priced->bound + regret + forced_waste(search, depth);
    if (least >= search->best->cost - 1e-7)
        return;
    if (depth == search->count) {
        search->best->cost = least;
        search->best->room = search->room;
        for (int i = 0; i < search->count; i++)
            search->best->chosen[search->open[i].group] = search->open[i].trying;
        return;
    }
    OpenGroup *open = &search->open[depth];
    for (uint32_t i = 0; i < open->count && search->steps < MOST_STEPS; i++) {
        uint32_t alternative = open->trying = open->alternatives[i].index;
        double more = regret + regret_of(priced, open->group, alternative);
        host_poll_sometimes(search->steps++);
        if (priced->bound + more >= search->best->cost)
            return;
        if (!fits(problem, alternative, &search->room))
            continue;
        take(problem, alternative, 1, &search->room);
        descend(search, depth + 1, more);
        take(problem, alternative, -1, &search->room);
    }
}

/* False if there are too many. Every other group keeps its choice, which has no regret. */
static bool find_open_groups(Search *search)
{
    const Priced *priced = search->priced;
    const Allocation *problem = priced->problem;
    search->room = search->best->room;
    for (size_t i = 0; i < problem->group_count; i++) {
        uint32_t group = priced->by_size[i];
        OpenGroup *open = &search->open[search->count];
        host_poll_sometimes(i);
        open->alternatives = open->alternatives ? open->alternatives
                                                : NEW_ARRAY(KeyedIndex, priced->most_alternatives);
        open->count = 0;
        for (uint32_t a = problem->starts[group]; a < problem->starts[group + 1]; a++)
            if (a == search->best->chosen[group] ||
                regret_of(priced, group, a) < search->best->cost - priced->bound)
                open->alternatives[open->count++] =
                    (KeyedIndex){number_key(regret_of(priced, group, a)), a};
        if (open->count == 1)
            continue;
        if (search->count++ == MOST_OPEN_GROUPS)
            return false;
        open->group = group;
        sort_by_key(open->alternatives, open->count, NULL, NULL);
        take(problem, search->best->chosen[group], -1, &search->room);
    }
    return true;
}

static void measure_reach(Search *search)
{
    const Allocation *problem = search->priced->problem;
    for (int depth = search->count; depth-- > 0;) {
        OpenGroup *open = &search->open[depth];
        const Room *later = &search->open[depth + 1].reach;
        open->reach = *later;
        for (uint32_t i = 0; i < open->count; i++)
            for (uint32_t u = 0; u < problem->alternatives[open->alternatives[i].index].use_count;
                 u++) {
                const Use *use = &uses_of(problem, open->alternatives[i].index)[u];
                open->reach.left[use->limit] =
                    fmax(open->reach.left[use->limit], later->left[use->limit] + use->amount);
            }
    }
}

bool search_choices(const Priced *priced, Choices *choices)
{
    Search *search = NEW_ARRAY(Search, 1);
    search->priced = priced;
    search->best = choices;
    bool is_small = find_open_groups(search);
    if (is_small) {
        measure_reach(search);
        descend(search, 0, 0);
    }
    bool finished = is_small && search->steps < MOST_STEPS;
    for (int i = 0; i <= MOST_OPEN_GROUPS; i++)
        host_free(search->open[i].alternatives);
    host_free(search);
    return finished;
}
