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
    int32_t first = 0;
    for (int32_t last = count - 1; first < last;) {
        int32_t middle = first + (last - first) / 2;
        if (levels[middle].key < value)
            first = middle + 1;
        else
            last = middle;
    }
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
