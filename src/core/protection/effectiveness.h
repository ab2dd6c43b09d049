/* Effectiveness as availability times dependability times capability (Wang, Ying, Tao and Yang). */
#ifndef RELIAMAINT_CORE_PROTECTION_EFFECTIVENESS_H
#define RELIAMAINT_CORE_PROTECTION_EFFECTIVENESS_H

/* A device that is either up or down. The rates are not both 0 without an initial availability. */
typedef struct Mission {
    double failure_rate;
    double repair_rate;
    double mission_time;
    double capability;
    double initial_availability; /* NaN for the long-run one */
} Mission;

double mission_effectiveness(const Mission *mission);
/* The derivative of that by each field. */
Mission mission_derivatives(const Mission *mission);

/* The long-run availability and the dependability over the mission, up state first. */
void mission_matrices(const Mission *mission, double availability[2], double dependability[4]);

/* A D C for any number of states, where C has a column for each task. Matrices are row-major. */
void task_effectiveness(int states, int tasks, const double *availability,
                        const double *dependability, const double *capability,
                        double *effectiveness);

/* The mean of scores out of 10, as an index out of 100. */
double benefit_index(const double *scores, int count);
double benefit_capability(double index, double secondary_share, double offset_index);

/* A mean whose sums are held relative to the largest weight, so that they cannot overflow. */
typedef struct WeightedMean {
    double largest_weight;
    double weights;
    double weighted_values;
} WeightedMean;

WeightedMean weighted_mean_merge(WeightedMean a, WeightedMean b);

#endif
