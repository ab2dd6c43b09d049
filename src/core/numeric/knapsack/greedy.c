/* The linear relaxation: buy upgrades along each group's upper hull, best value per cost first. */
#include <float.h>
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/key_order.h"
#include "core/numeric/knapsack/problem.h"

typedef struct Upgrade {
    uint32_t group;
    int from;
    int to;
} Upgrade;

static double value_per_cost(const Group *group, int from, int to)
{
    return (choice_value(group, to) - choice_value(group, from)) /
           (choice_cost(group, to) - choice_cost(group, from));
}

/* Appends the group's hull, whose value per cost falls from each upgrade to the next. */
static size_t add_upgrades(const Group *group, uint32_t index, Upgrade *upgrades, SortKey *keys)
{
    size_t count = 0;
    for (int to = 0; to < group->count; to++) {
        while (count > 0 &&
               value_per_cost(group, upgrades[count - 1].to, to) > keys[count - 1].first)
            count--;
        int from = count > 0 ? upgrades[count - 1].to : NOTHING;
        upgrades[count] = (Upgrade){index, from, to};
        keys[count++] = (SortKey){value_per_cost(group, from, to), 0};
    }
    return count;
}

void pack_greedily(Knapsack *knapsack)
{
    size_t most = 0;
    for (size_t g = 0; g < knapsack->group_count; g++)
        most += knapsack->groups[g].count;
    Upgrade *upgrades = NEW_ARRAY(Upgrade, most);
    SortKey *keys = NEW_ARRAY(SortKey, most);
    size_t count = 0;
    for (size_t g = 0; g < knapsack->group_count; g++) {
        host_poll();
        count += add_upgrades(&knapsack->groups[g], g, upgrades + count, keys + count);
    }

    uint32_t *order = order_by_keys(keys, count);
    double spent = 0;
    for (size_t i = 0; i < count; i++) {
        const Upgrade *upgrade = &upgrades[order[i]];
        Group *group = &knapsack->groups[upgrade->group];
        double extra = choice_cost(group, upgrade->to) - choice_cost(group, group->chosen);
        host_poll_sometimes(i);
        if (spent + extra <= knapsack->budget) {
            spent += extra;
            group->chosen = upgrade->to;
            if (knapsack->price == 0)
                group->relaxed = upgrade->to;
        } else if (knapsack->price == 0) {
            knapsack->price = fmax(fmin(keys[order[i]].first, DBL_MAX), DBL_MIN);
        }
    }
    host_free(order);
    host_free(keys);
    host_free(upgrades);
}
