/* What a class's fit maximises: its likelihood and prior, as a function of all its unknowns. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_OBJECTIVE_H
#define RELIAMAINT_CORE_FLEET_MODEL_OBJECTIVE_H

#include "core/fleet/model/likelihood.h"

#define MAX_ESTIMATED_ACTIONS (MAX_UNKNOWNS - MODEL_UNKNOWNS)
#define LEAST_SHAPE 0.02
#define MOST_SHAPE 200.0
#define MOST_HETEROGENEITY 1000.0

typedef struct ClassEstimate {
    double reference; /* the log age at which LEVEL is taken */
    int action_count;
    int actions[MAX_ESTIMATED_ACTIONS]; /* whose age reductions follow the model's unknowns */
    double x[MAX_UNKNOWNS];
    int axis_count; /* see error_axes */
    double axes[MAX_UNKNOWNS][MAX_UNKNOWNS];
} ClassEstimate;

/* Normal in the level and the log of the shape; gamma of shape 2 in θ. Zeros mean no prior. */
typedef struct Prior {
    double level;
    double level_precision;
    double log_shape;
    double log_shape_precision;
    double heterogeneity_rate;
} Prior;

typedef struct Box {
    int count;
    double lower[MAX_UNKNOWNS];
    double upper[MAX_UNKNOWNS];
    void (*evaluate)(BoxPoint *point, void *context);
} Box;

typedef struct Objective {
    const Fleet *fleet;
    AssetClass *asset_class; /* NULL for the whole fleet */
    Members members;
    Evidence evidence;
    Prior prior;
    ClassEstimate estimate;
    Box box;
    BoxPoint point;
} Objective;

/* Chooses a point to start from. The objective must not move afterwards. */
void objective_begin(Objective *objective, const Fleet *fleet, AssetClass *asset_class,
                     Members members);

/* Climbs by the model's unknowns, with the age reductions held where the point has them. */
bool climb_model(Objective *objective);
/* Climbs by every unknown, and completes the estimate. */
bool climb_to_estimate(Objective *objective);

#endif
