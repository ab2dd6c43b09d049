/* A first look at each risk factor's values, which decides how it enters the fit. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_SURVEY_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_SURVEY_H

#include "core/fleet/model/effect.h"

typedef enum FactorRole {
    ROLE_UNUSED,
    ROLE_CONSTANT, /* left out, like the next */
    ROLE_ID,
    ROLE_NUMBER,
    ROLE_FEW_LEVELS, /* each is an unknown of its class's fit */
    ROLE_MANY_LEVELS /* each has a gamma factor, shared by the classes */
} FactorRole;

/* Of a number's terms before they are scaled. */
typedef struct Moments {
    double count;
    double means[NUMBER_TERMS];
    double variances[NUMBER_TERMS];
    double covariance;
} Moments;

typedef struct FactorSurvey {
    FactorRole role;
    bool has_missing;
    /* A category's levels that some asset has, numbered from 0; -1 for the others. */
    int32_t *places;
    int32_t level_count;
    /* For a number. */
    LevelEffect *bands; /* only their keys; level_count of them */
    Moments *moments;   /* for each class */
    NumberScale *scales;
} FactorSurvey;

/* One for each factor, from the assets and readings up to as_of. */
FactorSurvey *survey_factors(const Fleet *fleet);

static inline bool is_in_fit(const FactorSurvey *surveys, const AssetClass *asset_class, int factor)
{
    return has_factor(asset_class->factors, factor) && surveys[factor].role >= ROLE_NUMBER;
}

/* The level's place or the band, with level_count for a missing value. */
static inline int32_t group_of(const FactorSurvey *survey, double value)
{
    return isnan(value)     ? survey->level_count
           : survey->places ? survey->places[(int32_t)value]
                            : find_level(survey->bands, survey->level_count, value);
}

#endif
