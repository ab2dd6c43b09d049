/* The distribution of a count of failures to come. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_PREDICTION_H
#define RELIAMAINT_CORE_FLEET_MODEL_PREDICTION_H

#include "core/fleet/model/class_fit.h"

/* Every field adds up over assets and classes. */
typedef struct CountForecast {
    double mean;
    double cost;
    double age_sum; /* of the equivalent ages at which the failures come */
    /* The variance at the estimate, less the mean: own factors add to it, single lives take off. */
    double extra_variance;
    /* The doubt about the log of the mean, times the mean: what is a class's own, and what is not.
     */
    double own_variance;
    double shared_deviation;
    double most; /* the most that can fail */
} CountForecast;

void add_forecast(CountForecast *total, const CountForecast *part);

/* Once a class's assets are in: the error of its fit, its drift and its bad years. */
void add_class_doubt(CountForecast *forecast, const Fleet *fleet, const AssetClass *asset_class,
                     double start, double years);

/* Whole numbers that hold the count with at least this probability. */
ErrorBand prediction_interval(const CountForecast *forecast, double confidence);

#endif
