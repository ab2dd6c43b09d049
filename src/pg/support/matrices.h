/* Checks on the shape and totals of array arguments. Each raises 22023, and says where. */
#ifndef RELIAMAINT_PG_SUPPORT_MATRICES_H
#define RELIAMAINT_PG_SUPPORT_MATRICES_H

#include "pg/support/arrays.h"

#define MAX_STATES 1000

/* As arg_matrix, with as many rows as columns. */
Matrix arg_square_matrix(Args *args, const char *name, Range range, int max_side);

/* Probabilities that sum to 1 but for rounding, scaled to remove that. */
Vector arg_distribution(Args *args, const char *name);
/* A square matrix with such rows. */
Matrix arg_transition_matrix(Args *args, const char *name);

/* An int[] of at least one state, numbered from 1, as a flag for each state. */
bool *arg_state_set(Args *args, const char *name, int states);

/* `part` is what the argument must have one of for each state: "element" or "row". */
void check_one_per_state(const char *name, const char *part, int count, const char *matrix_name,
                         int states);

#endif
