/*
 * A large sample as a few weighted points on the time axis. The axis is cut into equal bins, and a
 * bin's points give the same sums as its rows for every polynomial of degree below NODES_PER_BIN.
 * So they give any smooth log-likelihood to rounding, at a cost that does not grow with the rows.
 */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_CONDENSED_H
#define RELIAMAINT_CORE_LIFE_FITTING_CONDENSED_H

#include "core/life/fitting/census.h"
#include "core/life/fitting/time_axis.h"

enum {
    NODES_PER_BIN = 8,
    MAX_BIN_HALVINGS = 14
};

typedef struct Node {
    double position;
    double failures; /* the weight in a sum over the exact failures */
    double exposure; /* the weight in an integral over the time at risk after `start` */
} Node;

typedef struct Condensed {
    double start;
    double extent;
    double new_units;                   /* the weight of those at risk from age 0 to `start` */
    int halvings;                       /* of the extent, for the finest bins */
    Node *levels[MAX_BIN_HALVINGS + 1]; /* by the number of halvings */
} Condensed;

/* For a log axis. NULL if the sample is too small to gain, or would lose precision. */
Condensed *condense(const LifeSample *sample, const Census *census, TimeAxis axis);
void condensed_free(Condensed *condensed);

/* The nodes of the coarsest bins no wider than that. Their count is 0 if there are none so fine. */
const Node *condensed_nodes(const Condensed *condensed, double widest_bin, size_t *count);

#endif
