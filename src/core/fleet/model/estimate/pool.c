#include "core/fleet/model/estimate/pool.h"

#define FIXED 0

/* Most columns say little, so their priors are weak enough to let the records switch them off. */
#define EFFECT_FIRMNESS 0.5

static Spread *add_spread(Pool *pool, double typical, double firmness)
{
    pool->spreads[pool->spread_count] = new_spread(typical, firmness);
    return &pool->spreads[pool->spread_count++];
}

static void add_shared(Pool *pool, int count, double centre, Spread spread, Spread departures)
{
    Shared shared = {centre, centre, NULL, NULL};
    shared.spread = add_spread(pool, spread.typical, spread.firmness);
    shared.departures = add_spread(pool, departures.typical, departures.firmness);
    for (int i = 0; i < count; i++)
        pool->shared[pool->count++] = shared;
}

static void add_effects(Pool *pool, int count, double typical)
{
    add_shared(pool, count, 0, new_spread(typical, EFFECT_FIRMNESS),
               new_spread(typical / 2, EFFECT_FIRMNESS));
}

Pool new_pool(const Fleet *fleet, const FactorSurvey *surveys)
{
    int most = FIRST_SHARED_FACTOR + MAX_SHARED_REDUCTIONS;
    for (int f = 0; f < fleet->factor_count; f++)
        most += surveys[f].role == ROLE_FEW_LEVELS ? surveys[f].level_count + 1 : TERM_MISSING + 1;
    Pool pool = {.shared = NEW_ARRAY(Shared, most), .spreads = NEW_ARRAY(Spread, 2 * most)};

    /* All in logarithms, but for the power of the size. Until ageing is shown there is none. */
    add_shared(&pool, 1, 0, new_spread(10, FIXED), new_spread(1.5, 4));
    add_shared(&pool, 1, 0, new_spread(0.6, FIXED), new_spread(0.4, 2));
    add_shared(&pool, 1, log(0.3), new_spread(1.2, FIXED), new_spread(0.6, 2));
    add_shared(&pool, 1, 0, new_spread(0.2, FIXED), new_spread(0.1, 1));
    for (int f = 0; f < fleet->factor_count; f++) {
        pool.first_of_factor[f] = pool.count;
        if (surveys[f].role == ROLE_FEW_LEVELS)
            add_effects(&pool, surveys[f].level_count + 1, 0.15);
        for (int term = 0; surveys[f].role == ROLE_NUMBER && term <= TERM_MISSING; term++)
            add_effects(&pool, 1, term == TERM_MISSING ? 0.2 : 0.07);
    }
    pool.first_reduction = pool.count;
    return pool;
}

int share_reduction(Pool *pool, const Action *action)
{
    int key = 2 * action->kind + (action->memory == MEMORY_TOTAL);
    int known = pool->count - pool->first_reduction;
    for (int i = 0; i < known; i++)
        if (pool->reduction_keys[i] == key)
            return pool->first_reduction + i;
    if (known == MAX_SHARED_REDUCTIONS)
        return NOT_SHARED;
    pool->reduction_keys[known] = key;
    /* Centred on no effect, so that only the records can prove one. The search starts halfway. */
    add_shared(pool, 1, 0, new_spread(0.7, FIXED), new_spread(0.1, FIXED));
    pool->shared[pool->count - 1].value = 0.5;
    return pool->count - 1;
}
