/* The stock of spares that covers the demand within a lead time, when each one used is reordered.
 */
#ifndef RELIAMAINT_CORE_ECONOMICS_SPARES_H
#define RELIAMAINT_CORE_ECONOMICS_SPARES_H

#define MOST_SPARES 10000000

typedef struct Stock {
    int spares;           /* above MOST_SPARES if that many are not enough */
    double service_level; /* the chance that a failure finds one */
} Stock;

/*
 * The least stock that reaches the service level. Demand is negative binomial with a variance of
 * mean + dispersion mean², which is Poisson at a dispersion of 0.
 */
Stock stock_for(double mean, double dispersion, double service_level);

#endif
