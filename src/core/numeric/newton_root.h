/*
 * A guarded Newton search. Unlike find_root it needs no bracket and uses derivatives, which matters
 * when each evaluation is a pass over millions of rows.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_NEWTON_ROOT_H
#define RELIAMAINT_CORE_NUMERIC_NEWTON_ROOT_H

typedef struct Probe {
    double value; /* positive below the root; a NaN counts as above it */
    double step;  /* the estimated way to the root, which may be wrong or NaN */
} Probe;

typedef Probe (*Prober)(double x, void *context);

/*
 * The root, which is within about 1e-9 (1 + |x|) of the last x probed. -Infinity or Infinity if it
 * lies beyond that limit, and NaN if the search fails.
 */
double newton_root(Prober probe, void *context, double start, double lowest, double highest);

#endif
