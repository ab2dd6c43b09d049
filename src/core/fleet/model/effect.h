/* What one risk factor does to the failure rate in one class, against its typical asset. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_EFFECT_H
#define RELIAMAINT_CORE_FLEET_MODEL_EFFECT_H

#include "core/fleet/data/fleet.h"

/* A number enters the logarithm of the rate twice, so that the records can choose between them. */
enum {
    TERM_LINEAR,
    TERM_LOGARITHM,
    NUMBER_TERMS
};

typedef struct NumberScale {
    double shift; /* added before the logarithm */
    double centres[NUMBER_TERMS];
    double units[NUMBER_TERMS]; /* 0 for a term that is not used */
} NumberScale;

typedef struct Ratio {
    double value;
    double log_error;
    double assets;
    double failures;
} Ratio;

/* A level of a category, or a band of a number's values. */
typedef struct LevelEffect {
    double key;    /* the level's index, or the band's highest value */
    Ratio ratio;   /* over the whole record */
    double change; /* its present ratio against that */
} LevelEffect;

typedef struct FactorEffect {
    int factor;
    Ratio missing;
    LevelEffect *levels; /* by key; a number's bands hold what its trend leaves over */
    int32_t level_count;

    /* The rest is for a number. */
    NumberScale scale;
    double intercept;
    double slopes[NUMBER_TERMS];
    double step; /* the rise that `trend` is for, or 0 for a doubling */
    Ratio trend;
    bool bands_matter;
} FactorEffect;

void number_terms(const NumberScale *scale, double value, double terms[NUMBER_TERMS]);

/* The first with a key at or above the value, or else the last. */
int32_t find_level(const LevelEffect *levels, int32_t count, double value);

typedef struct Effect {
    double past; /* over the whole record */
    double present;
} Effect;

/* The value is a number, a level's index, or NaN. A level that the class has not seen is typical.
 */
Effect effect_at(const Fleet *fleet, const FactorEffect *effect, double value);

#endif
