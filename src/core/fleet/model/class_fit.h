/*
 * All that is known of a class beyond its life model and heterogeneity. With these, an asset's
 * figures follow from its own rows alone, so a fit can be stored and applied to part of a fleet.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_CLASS_FIT_H
#define RELIAMAINT_CORE_FLEET_MODEL_CLASS_FIT_H

#include "core/fleet/model/calendar.h"
#include "core/fleet/model/effect.h"

/* With fewer failures a class's model is called pooled. Nothing else hangs on this number. */
#define ENOUGH_FAILURES 10

/* A second gamma factor, on failures that fade. */
typedef struct Recency {
    double variance; /* 0: recent failures count no more than old ones */
    double years;    /* in which their weight falls to 1/e */
} Recency;

/* Standard errors; 0 for what was not estimated. */
typedef struct FitErrors {
    double log_shape;
    double log_scale;
    double heterogeneity;
    /* Of the log of the class's failures in the coming year, which come at this mean age. */
    double log_total;
    double total_shape_correlation;
    double mean_age;
} FitErrors;

/* Over the assets in service when the class was fitted, to say how one of them stands out. */
typedef struct ClassMeans {
    double rate; /* by age alone, in the coming year */
    double size;
    double cost_ratio; /* the cost of a failure, against the class's typical one */
    double past_level; /* over the records, against the present level */
    double fleet_rate; /* failures a year of the whole fleet's mean asset */
} ClassMeans;

typedef struct ClassFit {
    Calendar calendar;
    double past_levels[MAX_PERIODS + 1]; /* of each period, against the present level */
    double drift;                        /* deviation of the log level's change in a year */
    double shock;                        /* deviation of one year's log level around it */
    double size_power;                   /* the rate goes as exposure^(1 + size_power) */
    double size_scale;
    Recency recency;
    FactorEffect *effects; /* by factor */
    int effect_count;
    FitErrors errors;
    ClassMeans means;
    double failures;   /* that it rests on */
    double oldest_age; /* the highest equivalent age on record */
    bool is_stored;    /* it came with the register, and is not to be estimated */
    bool needs_means;
    HiddenFailures hidden; /* of a stored fit; otherwise they are estimated when asked for */
} ClassFit;

typedef struct ErrorBand {
    double lower;
    double upper;
} ErrorBand;

typedef struct ModelBounds {
    ErrorBand shape;
    ErrorBand scale;
    ErrorBand heterogeneity;
} ModelBounds;

/* One that changes nothing: no calendar, no recency and no effects. */
ClassFit *new_class_fit(void);

static inline double size_factor(const ClassFit *fit, double exposure)
{
    return fit->size_power == 0 ? exposure * fit->size_scale
                                : pow(exposure, 1 + fit->size_power) * fit->size_scale;
}

ErrorBand log_symmetric_bounds(double value, double log_error, double confidence);
/* NaN where nothing was estimated. */
ModelBounds class_bounds(const AssetClass *asset_class, double confidence);
ErrorBand age_reduction_bounds(const Action *action, double confidence);

#endif
