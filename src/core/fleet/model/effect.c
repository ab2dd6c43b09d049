#include "core/fleet/model/effect.h"

#include "core/numeric/scalar.h"

/* A trend is not followed further from the centre than this, so that a typing slip cannot soar. */
#define FARTHEST_TERM 5.0

void number_terms(const NumberScale *scale, double value, double terms[NUMBER_TERMS])
{
    for (int term = 0; term < NUMBER_TERMS; term++) {
        terms[term] = 0;
        if (scale->units[term] == 0)
            continue;
        double raw = term == TERM_LINEAR ? value : log(fmax(value + scale->shift, 0));
        terms[term] =
            clamp((raw - scale->centres[term]) / scale->units[term], -FARTHEST_TERM, FARTHEST_TERM);
    }
}

int32_t find_level(const LevelEffect *levels, int32_t count, double value)
{
    if (value >= 0 && value < count && levels[(int32_t)value].key == value)
        return (int32_t)value;
    /* Thousands of levels miss the cache at every halving, but their keys are spread evenly. */
    const int32_t reach = 8;
    int32_t first = 0;
    if (count > 8 * reach) {
        int32_t guess = (int32_t)clamp(fmax(value / levels[count - 1].key, 0) * (count - 1), reach,
                                       count - 1 - reach);
        if (levels[guess - reach].key < value && value <= levels[guess + reach].key) {
            first = guess - reach + 1;
            count = 2 * reach;
        }
    }
    for (; count > 2 * reach; count -= count / 2)
        first += levels[first + count / 2 - 1].key < value ? count / 2 : 0;
    /* Counting has no branch to mispredict, and fetches the last few together. */
    for (const LevelEffect *level = levels + first; count > 1; count--)
        first += level++->key < value;
    return first;
}

Effect effect_at(const Fleet *fleet, const FactorEffect *effect, double value)
{
    if (isnan(value))
        return (Effect){effect->missing.value, effect->missing.value};
    const LevelEffect *level =
        effect->level_count > 0
            ? &effect->levels[find_level(effect->levels, effect->level_count, value)]
            : NULL;
    Effect of_level =
        level ? (Effect){level->ratio.value, level->ratio.value * level->change} : (Effect){1, 1};
    if (fleet->factors[effect->factor].kind == FACTOR_CATEGORY)
        return level && level->key == value ? of_level : (Effect){1, 1};

    double terms[NUMBER_TERMS];
    number_terms(&effect->scale, value, terms);
    double trend = effect->intercept + effect->slopes[TERM_LINEAR] * terms[TERM_LINEAR] +
                   effect->slopes[TERM_LOGARITHM] * terms[TERM_LOGARITHM];
    double ratio = exp(clamp(trend, -30, 30));
    return (Effect){ratio * of_level.past, ratio * of_level.present};
}
