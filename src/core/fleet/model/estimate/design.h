/*
 * The unknowns of one class's fit. Those that change within an asset's life come first:
 *
 *     ln shape, periods, age reductions, readings | level, size, columns | ln heterogeneity
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_DESIGN_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_DESIGN_H

#include "core/fleet/model/calendar.h"
#include "core/fleet/model/estimate/pool.h"

#define MAX_ESTIMATED_ACTIONS 8
#define LOG_SHAPE 0
#define NO_UNKNOWN (-1)

/* A summand of an asset's log rate: an unknown times a value. */
typedef struct Term {
    int32_t unknown;
    float value;
} Term;

typedef struct Design {
    const Fleet *fleet;
    AssetClass *asset_class;
    const FactorSurvey *surveys;
    Members members; /* those that can tell something: not the undated */
    bool is_given;   /* its model is, so only effects and age reductions are sought */
    double failures;
    double exposure_years;
    double oldest_age;
    double reference_age; /* at which the level is the rate */
    int blurred_periods;  /* in these, the latest, only the counts of failures are used */
    double mean_log_exposure;
    Calendar calendar;

    int count;
    int first_reduction;
    int reduction_count;
    int actions[MAX_ESTIMATED_ACTIONS];
    int first_reading;
    int level;
    int size;          /* or NO_UNKNOWN */
    int heterogeneity; /* or NO_UNKNOWN */
    int *shared;       /* each unknown's place in the pool, or NOT_SHARED */

    Term *terms; /* for each member, in the order of their unknowns, from the level on */
    int terms_per_asset;
} Design;

/* The class's actions with no age reduction get a first guess. */
Design design_class(const Fleet *fleet, AssetClass *asset_class, const FactorSurvey *surveys,
                    Pool *pool);

/* The unknown with this place in the pool, or NO_UNKNOWN. */
int unknown_for(const Design *design, int shared);

static inline const NumberScale *scale_in(const Design *design, int factor)
{
    return &design->surveys[factor].scales[design->asset_class - design->fleet->classes];
}

static inline bool is_reading_in(const Design *design, int factor)
{
    return is_in_fit(design->surveys, design->asset_class, factor) &&
           design->fleet->factors[factor].kind == FACTOR_READING;
}

#endif
