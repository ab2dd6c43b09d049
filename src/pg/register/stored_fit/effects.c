/* The effects of the risk factors in a stored fit. */
#include "pg/register/stored_fit/stored_fit.h"

#include <float.h>

#include "core/numeric/key_order.h"

#define MAX_BANDS 10000
/* With this many readings to be expected, a register that has none has lost them. */
#define MISSED_READINGS 20

static const Problem no_readings = {"events", "readings are gone",
                                    "ranked as assets without a reading"};

/* The indices of the levels that the members have, in order. */
static size_t levels_in_use(const Fleet *fleet, Members members, int factor, KeyedIndex *levels)
{
    size_t count = 0;
    size_t distinct = 0;
    for (size_t i = 0; i < members.count; i++) {
        double value = factor_value(fleet, visit_member(fleet, members, i), factor);
        if (!isnan(value))
            levels[count++].key = (uint64)value;
    }
    sort_by_key(levels, count, NULL, NULL);
    for (size_t i = 0; i < count; i++)
        if (i == 0 || levels[i].key != levels[distinct - 1].key)
            levels[distinct++] = levels[i];
    return distinct;
}

static void read_levels(Loader *loader, Members members, const FitNode *node, FactorEffect *effect)
{
    const RiskFactor *factor = &loader->fleet->factors[effect->factor];
    FitNode levels = node_at(node, "levels");
    KeyedIndex *used = NEW_ARRAY(KeyedIndex, members.count);
    size_t count = levels_in_use(loader->fleet, members, effect->factor, used);
    effect->levels = MemoryContextAlloc(loader->memory, count * sizeof(LevelEffect));
    for (size_t i = 0; i < count; i++) {
        FitNode level;
        host_poll();
        if (!find_node(&levels, factor->levels[used[i].key].key, &level))
            continue;
        effect->levels[effect->level_count] = node_level(&level);
        effect->levels[effect->level_count++].key = (double)used[i].key;
    }
    host_free(used);
}

static void read_number_effect(Loader *loader, const FitNode *node, FactorEffect *effect)
{
    FitNode bands = node_at(node, "bands");
    read_members(node, number_members, effect);
    effect->trend = stored_level(node, "trend").ratio;
    effect->bands_matter = stored_boolean(node, "bands_matter");
    effect->level_count = node_length(&bands, MAX_BANDS);
    effect->levels = MemoryContextAlloc(loader->memory, effect->level_count * sizeof(LevelEffect));
    for (int32 i = 0; i < effect->level_count; i++) {
        FitNode band = node_element(&bands, i);
        effect->levels[i] = stored_level(&band, "effect");
        effect->levels[i].key =
            stored_number(&band, "up_to", i > 0 ? effect->levels[i - 1].key : -DBL_MAX, INFINITY);
    }
}

static void check_source(const Loader *loader, const FitNode *node, const RiskFactor *factor)
{
    FactorKind kind = stored_choice(node, "kind", stored_factor_kinds);
    if (kind == FACTOR_READING && !loader->events_have_readings)
        reject_fit(node->class_name,
                   psprintf("uses the readings of kind %s, but events has no column reading",
                            factor->name));
    if (kind != factor->kind)
        reject_fit(node->class_name,
                   psprintf(factor->kind == FACTOR_READING
                                ? "uses the risk factor %s, a %s, but assets has no such column"
                                : "uses the risk factor %s as a %s, which it no longer is",
                            factor->name, stored_factor_kinds[kind]));
}

static FactorSet factors_with_readings(const Fleet *fleet, Members members)
{
    FactorSet found = 0;
    for (size_t i = 0; fleet->readings && i < members.count; i++) {
        const uint32 *starts = &fleet->reading_starts[members.indices[i]];
        host_poll_sometimes(i);
        for (uint32 r = starts[0]; r < starts[1]; r++)
            found |= (FactorSet)1 << fleet->readings[r].factor;
    }
    return found;
}

void read_stored_effects(Loader *loader, AssetClass *asset_class, const FitNode *factors)
{
    const Fleet *fleet = loader->fleet;
    ClassFit *fit = asset_class->fit;
    FactorSet recorded = factors_with_readings(fleet, asset_class->members);
    fit->effects = MemoryContextAllocZero(
        loader->memory, __builtin_popcountll(asset_class->factors) * sizeof(FactorEffect));
    for (int f = 0; f < fleet->factor_count; f++) {
        const RiskFactor *factor = &fleet->factors[f];
        if (!has_factor(asset_class->factors, f))
            continue;
        FitNode node = node_at(factors, factor->name);
        FactorEffect *effect = &fit->effects[fit->effect_count++];
        check_source(loader, &node, factor);
        effect->factor = f;
        effect->missing = stored_level(&node, "missing").ratio;
        if (factor->kind == FACTOR_CATEGORY)
            read_levels(loader, asset_class->members, &node, effect);
        else
            read_number_effect(loader, &node, effect);

        double share = effect->trend.assets / (effect->trend.assets + effect->missing.assets);
        if (factor->kind == FACTOR_READING && !has_factor(recorded, f) &&
            share * asset_class->members.count >= MISSED_READINGS)
            add_issue(loader->issues, no_readings, NULL,
                      "the stored fit of %s uses readings of kind %s, but there are none",
                      asset_class->name, factor->name);
    }
}
