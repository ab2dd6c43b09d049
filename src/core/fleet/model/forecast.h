/* Failures in each coming year if nothing is done, with prediction intervals. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_FORECAST_H
#define RELIAMAINT_CORE_FLEET_MODEL_FORECAST_H

#include "core/fleet/model/estimate.h"

/* A year's count of failures. Every field adds up over independent classes. */
typedef struct YearForecast {
    double mean;
    double cost;
    /* The variance at the estimate, less the mean: own factors add to it, single lives take off. */
    double extra_variance;
    /* The squares of how far one standard error of the fit moves the mean, in logs, times it. */
    double fit_variance_up;
    double fit_variance_down;
    double most; /* the most that can fail */
} YearForecast;

/* The class must have a model. It is varied on the way, and put back. */
void forecast_class(const Fleet *fleet, AssetClass *asset_class, int years,
                    YearForecast *forecasts);

void add_forecast(YearForecast *total, const YearForecast *part);

/* Whole numbers that hold the count with at least this probability. */
ErrorBand prediction_interval(const YearForecast *forecast, double confidence);

#endif
