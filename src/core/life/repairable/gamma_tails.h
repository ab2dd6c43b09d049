/* The gamma distribution of scale 1, which is half a chi-squared one, for a shape of any size. */
#ifndef RELIAMAINT_CORE_LIFE_REPAIRABLE_GAMMA_TAILS_H
#define RELIAMAINT_CORE_LIFE_REPAIRABLE_GAMMA_TAILS_H

#include <stdbool.h>

/* The chance of a value above x, or below it. */
double gamma_tail(double shape, double x, bool is_upper);

/* The x that leaves that chance in the tail. */
double gamma_tail_point(double shape, double chance, bool is_upper);

#endif
