#include "core/numeric/knapsack/knapsack.h"

#include <math.h>

#include "core/support/host.h"
#include "core/numeric/knapsack/problem.h"
#include "core/numeric/scalar.h"
#include "core/numeric/sort.h"

/* Costs as whole multiples of step / power, or as they are if both are 1 and nothing divides. */
typedef struct CostUnit {
    double power;
    double step;
} CostUnit;

static int compare_items(const void *left, const void *right, void *context)
{
    const Item *a = left;
    const Item *b = right;
    (void)context;
    return a->cost != b->cost ? compare_doubles(a->cost, b->cost)
                              : compare_doubles(b->value, a->value);
}

/* Drops what the budget cannot buy, and what a cheaper item of the same group matches. */
static size_t form_groups(Knapsack *knapsack, Item *items, size_t count)
{
    size_t kept = 0;
    for (size_t start = 0, end = 0; start < count; start = end) {
        size_t first = kept;
        host_poll();
        while (end < count && items[end].group == items[start].group)
            end++;
        sort_stable(items + start, end - start, sizeof(Item), compare_items, NULL);
        for (size_t i = start; i < end && items[i].cost <= knapsack->budget; i++)
            if (kept == first || items[i].value > items[kept - 1].value)
                items[kept++] = items[i];
        if (kept > first)
            knapsack->groups[knapsack->group_count++] =
                (Group){items + first, (int)(kept - first), NOTHING, NOTHING};
    }
    return kept;
}

/* The greatest common divisor of the costs times power; 0 unless they are all whole numbers. */
static double common_step(const Item *items, size_t count, double power)
{
    double step = 0;
    for (size_t i = 0; i < count; i++) {
        double whole = round(items[i].cost * power);
        host_poll_sometimes(i);
        if (whole > 1e15 || whole / power != items[i].cost)
            return 0;
        step = common_divisor(whole, step);
    }
    return step;
}

/*
 * Money has few decimals. Counted in its common step, sums are exact, so 0.1 + 0.2 fits a budget of
 * 0.3, and the part of the budget that nothing can use no longer loosens the bound.
 */
static CostUnit count_in_common_steps(Knapsack *knapsack, Item *items, size_t count)
{
    for (int decimals = 0; decimals <= 6; decimals++) {
        CostUnit unit = {pow(10, decimals), 0};
        unit.step = common_step(items, count, unit.power);
        if (unit.step == 0)
            continue;
        for (size_t i = 0; i < count; i++) {
            host_poll_sometimes(i);
            items[i].cost = round(items[i].cost * unit.power) / unit.step;
        }
        double steps = round(knapsack->budget * unit.power / unit.step);
        knapsack->budget = steps * unit.step / unit.power > knapsack->budget ? steps - 1 : steps;
        return unit;
    }
    return (CostUnit){1, 1};
}

Packing pack(Item *items, size_t count, double budget)
{
    Knapsack knapsack = {.groups = host_resize(NULL, count, sizeof(Group)), .budget = budget};
    CostUnit unit = count_in_common_steps(&knapsack, items, form_groups(&knapsack, items, count));
    pack_greedily(&knapsack);
    double shortfall = knapsack.price > 0 ? improve_packing(&knapsack) : 0;

    Packing packing = {.optimal = shortfall == 0};
    for (size_t g = 0; g < knapsack.group_count; g++) {
        const Group *group = &knapsack.groups[g];
        host_poll_sometimes(g);
        if (group->chosen == NOTHING)
            continue;
        Item item = group->items[group->chosen];
        packing.cost += item.cost;
        packing.value += item.value;
        item.cost = item.cost * unit.step / unit.power;
        items[packing.count++] = item;
    }
    packing.cost = packing.cost * unit.step / unit.power;
    packing.bound = packing.value + shortfall;
    host_free(knapsack.groups);
    return packing;
}
