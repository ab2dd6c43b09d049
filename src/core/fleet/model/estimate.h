/* Maximum likelihood for one class, or for the whole fleet. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_H

#include "core/fleet/model/objective.h"

/* With fewer failures a class neither stands alone nor has its age reductions estimated. */
#define ENOUGH_FAILURES 10

typedef struct ErrorBand {
    double lower;
    double upper;
} ErrorBand;

typedef struct ModelBounds {
    ErrorBand shape;
    ErrorBand scale;
    ErrorBand heterogeneity;
} ModelBounds;

/* From the class's own history, with the age reductions that it lacks. False if that is too thin.
 */
bool estimate_alone(const Fleet *fleet, AssetClass *asset_class);
/* One model for all assets. False if there is no failure to go by. */
bool estimate_whole_fleet(const Fleet *fleet, ClassEstimate *estimate);
/* From the class's history and a prior centred on the whole fleet's estimate. */
bool estimate_pooled(const Fleet *fleet, AssetClass *asset_class, const ClassEstimate *whole_fleet);

/* Gives the class the model and age reductions at x, which is clamped to their ranges. */
void set_class_unknowns(AssetClass *asset_class, const ClassEstimate *estimate, const double *x);

/* Fisher bounds; NaN where nothing was estimated. */
ModelBounds class_bounds(const AssetClass *asset_class, double confidence);
ErrorBand age_reduction_bounds(const Action *action, double confidence);

#endif
