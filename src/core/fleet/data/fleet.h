/* A fleet after cleaning: classes, assets and their events. Dates are day numbers. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_FLEET_H
#define RELIAMAINT_CORE_FLEET_DATA_FLEET_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

#include "core/fleet/data/relay_tests.h"
#include "core/fleet/data/risk_factor.h"
#include "core/life/equivalent_age.h"
#include "core/support/host.h"
#include "core/life/model/life_model.h"

#define DAYS_PER_YEAR 365.25
#define NEVER INT32_MAX
#define EVENT_FAILURE (-1)
/* A large fleet is far bigger than the cache, so loops that jump about fetch this many items ahead.
 */
#define PREFETCH_DISTANCE ((size_t)8)

typedef enum Source {
    SOURCE_NONE,
    SOURCE_GIVEN,
    SOURCE_FITTED,
    SOURCE_POOLED
} Source;

/* An action as it applies to one class. */
typedef struct Action {
    const char *name;
    int kind; /* the same in every class for the same name */
    double cost_per_exposure;
    double cost;          /* NaN: it shapes the history but is not on offer */
    double age_reduction; /* 0 while its source is SOURCE_NONE */
    double standard_error;
    Source source;
    Memory memory;
    double decay;
    bool offered;
    bool interval_is_usual; /* taken from the records */
    double min_interval;    /* in years; NaN until the fleet is fitted, if it was not given */
    double crew_days;
} Action;

typedef struct Event {
    int32_t day;
    int32_t action; /* an index into the class's actions, or EVENT_FAILURE */
    uint32_t count; /* of the failures that it stands for; 1 for a single life or an action */
} Event;

typedef struct Asset {
    const char *id;
    int32_t class_index;
    int32_t installed;
    int32_t records_from;
    int32_t records_until; /* no failure is on record after it, and it is never after today */
    int32_t retired;
    uint32_t row;         /* of the register, and of the fleet's test_settings */
    uint32_t first_event; /* by day, with a day's failures first */
    uint32_t event_count;
    bool undated; /* `installed` is a guess, so its record does not shape its class's model */
    double exposure;
    double failure_cost;  /* repair and outage together */
    double energy;        /* MWh that a failure leaves unsupplied, or NaN */
    double assessed_rate; /* or NaN */
} Asset;

/* Work that is already decided. */
typedef struct Commitment {
    uint32_t asset;
    int32_t action; /* an index into the class's actions, or their count for a plain replacement */
    int32_t day;    /* as_of if none was given */
} Commitment;

/* The indices of some assets, ascending. */
typedef struct Members {
    uint32_t *indices;
    size_t count;
} Members;

/* What a class's assets have in common, to fill in for those that lack it. */
typedef struct Typical {
    double exposure;
    double repair_cost;
    double energy;
    int32_t installed;  /* NEVER unless an asset needed it */
    uint32_t stand_ins; /* a bit for each day, such as 1900-01-01, that was found to mean no date */
} Typical;

typedef struct AssetClass {
    const char *name;
    bool repairable;
    double failure_cost;     /* of a typical asset */
    double replacement_cost; /* or NaN */
    bool replaced_on_failure;
    double lead_time_days; /* or NaN */
    Typical typical;
    FactorSet factors;
    TestSettings test_settings;
    Action *actions; /* by kind */
    int action_count;
    Members members; /* installed by as_of, retired ones included */
    size_t in_service;

    Source source; /* SOURCE_NONE: there is no model */
    LifeModel model;
    double heterogeneity;
    size_t failures;
    struct ClassFit *fit; /* the rest of the model */
} AssetClass;

/* Assets are in the order of their ids. Only a backtest holds anything later than as_of. */
typedef struct Fleet {
    int32_t as_of;
    int32_t today;
    AssetClass *classes;
    int class_count;
    Asset *assets;
    size_t asset_count;
    Event *events;

    RiskFactor *factors; /* by name */
    int factor_count;
    /* For each asset, a number, the index of a level, or NaN for each factor. */
    double *factor_values;
    /* Those of asset a are from starts[a] up to starts[a + 1], by day. */
    Reading *readings;
    uint32_t *reading_starts;
    TestRecord *tests;
    uint32_t *test_starts;
    TestSettings *test_settings; /* by row; NULL if no asset overrides its class's */
    Commitment *commitments;     /* by asset */
    size_t commitment_count;

    struct AssetState *states; /* of each asset in service, once the fleet is fitted */
} Fleet;

/* For a loop over the members in order, which it lets the user cancel. */
static inline const Asset *visit_member(const Fleet *fleet, Members members, size_t index)
{
    host_poll_sometimes(index);
    if (index + 2 * PREFETCH_DISTANCE < members.count) {
        const Asset *far = &fleet->assets[members.indices[index + 2 * PREFETCH_DISTANCE]];
        const Asset *near = &fleet->assets[members.indices[index + PREFETCH_DISTANCE]];
        __builtin_prefetch(far);
        __builtin_prefetch(&far->assessed_rate);
        __builtin_prefetch(&fleet->events[near->first_event]);
        if (fleet->factor_count > 0)
            __builtin_prefetch(&fleet->factor_values[(far - fleet->assets) * fleet->factor_count]);
    }
    return &fleet->assets[members.indices[index]];
}

static inline bool in_service(const Fleet *fleet, const Asset *asset)
{
    return asset->installed <= fleet->as_of && fleet->as_of < asset->retired;
}

static inline double factor_value(const Fleet *fleet, const Asset *asset, int factor)
{
    return fleet->factor_values[(asset - fleet->assets) * fleet->factor_count + factor];
}

/* The asset's own, or else its class's. */
static inline double test_setting(const Fleet *fleet, const Asset *asset, TestSetting setting)
{
    double own = fleet->test_settings ? fleet->test_settings[asset->row].values[setting] : NAN;
    return isnan(own) ? fleet->classes[asset->class_index].test_settings.values[setting] : own;
}

/* The last day on which a failure of the asset would be known. */
static inline int32_t observed_until(const Fleet *fleet, const Asset *asset)
{
    int32_t last = asset->retired < fleet->as_of ? asset->retired : fleet->as_of;
    return asset->records_until < last ? asset->records_until : last;
}

static inline double years_between(int32_t from, int32_t to)
{
    return ((double)to - from) / DAYS_PER_YEAR;
}

static inline bool action_renews(const Action *action)
{
    return action->source == SOURCE_GIVEN && action->age_reduction == 1 &&
           action->memory == MEMORY_TOTAL;
}

/* Whether the age reduction is given, or its estimate's 95% bounds exclude 0. */
static inline bool action_is_proven(const Action *action)
{
    return action->source == SOURCE_GIVEN ||
           (action->source != SOURCE_NONE && action->age_reduction > 1.96 * action->standard_error);
}

/* Fills in each class's members, in_service and failures. */
void group_fleet(Fleet *fleet);

/* The asset's failures on the days after one and up to another. */
size_t count_failures(const Fleet *fleet, const Asset *asset, double after, double until);

size_t count_in_service(const Fleet *fleet);
bool is_committed(const Fleet *fleet, const Asset *asset);
bool lacks_age_reduction(const AssetClass *asset_class);

#endif
