#include <math.h>
#include <stdio.h>

#include "core/support/host.h"
#include "core/numeric/knapsack/knapsack.h"
#include "harness.h"

typedef enum Flavour {
    UNRELATED,
    PROPORTIONAL, /* every item has the same value per cost, the hard case */
    CATALOGUE,    /* a few prices, as a real fleet has */
    IDENTICAL,
    FLAVOUR_COUNT
} Flavour;

static Item random_item(Flavour flavour, uint32_t group, int tag)
{
    static const double prices[] = {5, 30, 69.3, 1, 7, 16.2, 0};
    double cost = random_log_between(0.1, 100);
    double value = random_log_between(0.1, 100);
    if (flavour == PROPORTIONAL)
        value = 3 * cost;
    if (flavour == CATALOGUE)
        cost = prices[(group % 2) * 3 + tag + (group % 97 == 3)];
    if (flavour == IDENTICAL) {
        cost = 7 + 6 * tag;
        value = 10 + 8 * tag;
    }
    return (Item){cost, value, group, tag};
}

static size_t random_items(Item *items, Flavour flavour, uint32_t groups)
{
    size_t count = 0;
    for (uint32_t group = 0; group < groups; group++)
        for (int tag = 0, size = 1 + (int)gsl_rng_uniform_int(test_rng, 3); tag < size; tag++)
            items[count++] = random_item(flavour, group, tag);
    return count;
}

static double brute_force(const Item *items, size_t count, double budget)
{
    size_t size = 0;
    while (size < count && items[size].group == items[0].group)
        size++;
    if (size == 0)
        return 0;
    double best = brute_force(items + size, count - size, budget);
    for (size_t i = 0; i < size; i++)
        if (items[i].cost <= budget + 1e-11)
            best = fmax(best, items[i].value +
                                  brute_force(items + size, count - size, budget - items[i].cost));
    return best;
}

static void check_feasible(const Item *items, Packing packing, double budget)
{
    double cost = 0;
    double value = 0;
    bool distinct = true;
    for (size_t i = 0; i < packing.count; i++) {
        cost += items[i].cost;
        value += items[i].value;
        distinct &= i == 0 || items[i].group > items[i - 1].group;
    }
    CHECK(distinct);
    CHECK(packing.cost <= budget);
    CHECK_NEAR(packing.cost, cost, 1e-11);
    CHECK_NEAR(packing.value, value, 1e-11);
}

TEST(small_problems_match_brute_force)
{
    for (int run = 0; run < 3000; run++) {
        Item items[30];
        size_t count = random_items(items, run % FLAVOUR_COUNT, run % 11);
        double budget = run % 50 == 0 ? INFINITY : round(random_between(0, 1500)) / 10;
        double best = brute_force(items, count, budget);
        Packing packing = pack(items, count, budget);
        check_feasible(items, packing, budget);
        CHECK(packing.optimal && packing.bound == packing.value);
        CHECK_NEAR(packing.value, best, 1e-11);
    }
}

TEST(decimal_costs_add_up_exactly)
{
    Item items[] = {{0.1, 1, 0, 0}, {0.2, 1, 1, 0}, {0.3, 1.5, 2, 0}};
    Packing packing = pack(items, 3, 0.3);
    CHECK(packing.value == 2 && packing.cost == 0.3);
}

TEST(a_hundred_thousand_groups_come_within_a_thousandth_of_the_bound)
{
    static const double budgets[] = {25, 333.3, 12345, 1e6};
    Item *items = NEW_ARRAY(Item, 300000);
    for (Flavour flavour = 0; flavour < FLAVOUR_COUNT; flavour++)
        for (size_t b = 0; b < sizeof budgets / sizeof *budgets; b++) {
            Packing packing = pack(items, random_items(items, flavour, 100000), budgets[b]);
            printf("# flavour %d, budget %g: gap %.2g\n", flavour, budgets[b],
                   packing.bound / packing.value - 1);
            check_feasible(items, packing, budgets[b]);
            CHECK(packing.bound >= packing.value && packing.bound <= 1.001 * packing.value);
            if (flavour == PROPORTIONAL)
                CHECK_NEAR(packing.bound, 3 * budgets[b], 1e-9);
        }
}
