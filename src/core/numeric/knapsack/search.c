/*
 * Dynamic programming outward from the relaxed packing, after Pisinger's minimal algorithm.
 *
 * Call value - price × cost the profit. Each relaxed choice has its group's highest profit, so no
 * packing is worth more than its profit plus price × budget. Groups are opened in order of the
 * least profit that a change of choice gives up, and the search ends once that exceeds what is left
 * to win.
 */
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/key_order.h"
#include "core/numeric/knapsack/problem.h"

/* These hold the search to about a second and 250 MB. */
enum {
    MAX_STATES = 1 << 21,
    MAX_CHANGES = 1 << 23,
    MAX_STEPS = 200000000
};

/* A departure from the relaxed packing, after those that `previous` leads to. */
typedef struct Change {
    uint32_t group;
    int choice;
    int previous;
} Change;

/* A packing, by how it differs from the relaxed one. */
typedef struct State {
    double cost;
    double value;
    int change;
} State;

/* Rising in cost and in value. */
typedef struct StateList {
    State *states;
    size_t count;
} StateList;

typedef struct Search {
    Knapsack *knapsack;
    double slack;     /* the budget that the relaxed packing leaves */
    double refund;    /* the most that unopened groups could give back */
    double tolerance; /* gains below this are rounding */
    double best_value;
    int best_change;
    bool improved;
    Change *changes;
    int change_count;
    size_t steps;
} Search;

static double least_loss(const Group *group, double price)
{
    double least = INFINITY;
    for (int choice = NOTHING; choice < group->count; choice++)
        if (choice != group->relaxed)
            least = fmin(least, choice_value(group, group->relaxed) - choice_value(group, choice) -
                                    price * (choice_cost(group, group->relaxed) -
                                             choice_cost(group, choice)));
    return fmax(least, 0);
}

static double ceiling(const Search *search, const State *state)
{
    return state->value + search->knapsack->price * (search->slack - state->cost);
}

/* Whether the state beats the best so far, or still could. */
static bool has_promise(const Search *search, const State *state)
{
    return state->cost - search->refund <= search->slack &&
           ceiling(search, state) > search->best_value + search->tolerance;
}

/* Merges `kept` with the states of `base` under one change. False when a limit is reached. */
static bool merge(Search *search, const StateList *kept, const StateList *base, Change change,
                  StateList *merged)
{
    const Group *group = &search->knapsack->groups[change.group];
    double cost = choice_cost(group, change.choice) - choice_cost(group, group->relaxed);
    double value = choice_value(group, change.choice) - choice_value(group, group->relaxed);
    double highest = -INFINITY;
    merged->count = 0;

    for (size_t k = 0, b = 0; k < kept->count || b < base->count;) {
        if (merged->count == MAX_STATES || search->change_count == MAX_CHANGES ||
            ++search->steps > MAX_STEPS)
            return false;
        host_poll_sometimes(search->steps);
        bool changed = b < base->count &&
                       (k == kept->count || base->states[b].cost + cost < kept->states[k].cost);
        State state = changed ? base->states[b++] : kept->states[k++];
        if (changed) {
            state.cost += cost;
            state.value += value;
        }
        if (state.value <= highest || !has_promise(search, &state))
            continue;
        highest = state.value;
        if (changed) {
            change.previous = state.change;
            search->changes[search->change_count] = change;
            state.change = search->change_count++;
        }
        if (state.cost <= search->slack && state.value > search->best_value) {
            search->best_value = state.value;
            search->best_change = state.change;
            search->improved = true;
        }
        if (merged->count > 0 && merged->states[merged->count - 1].cost == state.cost)
            merged->count--;
        merged->states[merged->count++] = state;
    }
    return true;
}

/* lists[0] holds the states before and after; the other two are room to work in. */
static bool open_group(Search *search, uint32_t index, StateList lists[3])
{
    const Group *group = &search->knapsack->groups[index];
    int kept = 0;
    for (int choice = NOTHING; choice < group->count; choice++) {
        if (choice == group->relaxed)
            continue;
        int merged = kept == 1 ? 2 : 1;
        if (!merge(search, &lists[kept], &lists[0], (Change){index, choice, 0}, &lists[merged]))
            return false;
        kept = merged;
    }
    search->refund -= choice_cost(group, group->relaxed);
    StateList result = lists[kept];
    lists[kept] = lists[0];
    lists[0] = result;
    return true;
}

/* How far above the best the states could get by a change that loses this much profit. */
static double room_left(const Search *search, const StateList *list, double loss)
{
    double highest = -INFINITY;
    for (size_t i = 0; i < list->count; i++)
        highest = fmax(highest, ceiling(search, &list->states[i]));
    double room = highest - loss - search->best_value;
    return room > search->tolerance ? room : 0;
}

static Search begin_search(Knapsack *knapsack, SortKey *losses)
{
    Search search = {.knapsack = knapsack,
                     .changes = host_resize(NULL, MAX_CHANGES, sizeof(Change))};
    double total_value = 0;
    for (size_t g = 0; g < knapsack->group_count; g++) {
        const Group *group = &knapsack->groups[g];
        host_poll_sometimes(g);
        search.refund += choice_cost(group, group->relaxed);
        search.best_value +=
            choice_value(group, group->chosen) - choice_value(group, group->relaxed);
        total_value += choice_value(group, group->chosen);
        losses[g].first = -least_loss(group, knapsack->price);
    }
    search.slack = knapsack->budget - search.refund;
    search.tolerance = 1e-13 * total_value;
    return search;
}

static void adopt_best(const Search *search)
{
    Group *groups = search->knapsack->groups;
    for (size_t g = 0; g < search->knapsack->group_count; g++)
        groups[g].chosen = groups[g].relaxed;
    for (int c = search->best_change; c != NOTHING; c = search->changes[c].previous)
        groups[search->changes[c].group].chosen = search->changes[c].choice;
}

double improve_packing(Knapsack *knapsack)
{
    SortKey *losses = NEW_ARRAY(SortKey, knapsack->group_count);
    Search search = begin_search(knapsack, losses);
    uint32_t *order = order_by_keys(losses, knapsack->group_count);
    StateList lists[3];
    for (int i = 0; i < 3; i++)
        lists[i] = (StateList){host_resize(NULL, MAX_STATES, sizeof(State)), 0};
    lists[0].states[lists[0].count++] = (State){0, 0, NOTHING};

    double shortfall = 0;
    for (size_t i = 0; i < knapsack->group_count; i++) {
        double loss = -losses[order[i]].first;
        if (room_left(&search, &lists[0], loss) == 0)
            break;
        if (!open_group(&search, order[i], lists)) {
            shortfall = room_left(&search, &lists[0], loss);
            break;
        }
    }
    if (search.improved)
        adopt_best(&search);

    for (int i = 0; i < 3; i++)
        host_free(lists[i].states);
    host_free(search.changes);
    host_free(order);
    host_free(losses);
    return shortfall;
}
