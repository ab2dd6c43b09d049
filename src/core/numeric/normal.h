/* The standard normal distribution's upper tail, accurate far beyond where it underflows. */
#ifndef RELIAMAINT_CORE_NUMERIC_NORMAL_H
#define RELIAMAINT_CORE_NUMERIC_NORMAL_H

#define LOG_SQRT_2PI 0.91893853320467274178

/* ln P(Z > z). */
double normal_log_tail(double z);
/* The density at z over P(Z > z), and its logarithm. */
double normal_hazard(double z);
double normal_log_hazard(double z);
/* The z with P(|Z| < z) = confidence. */
double normal_two_sided(double confidence);

#endif
