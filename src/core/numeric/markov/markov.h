/*
 * Continuous-time Markov chains. `rates` is a row-major square matrix of finite rates, at least 0,
 * from the row's state to the column's; its diagonal is ignored.
 *
 * No algorithm here subtracts probabilities, so the smallest is as accurate as the largest.
 */
#ifndef RELIAMAINT_CORE_NUMERIC_MARKOV_MARKOV_H
#define RELIAMAINT_CORE_NUMERIC_MARKOV_MARKOV_H

#include <stdbool.h>

/* How often the shortest step may be doubled while a chain has still not settled. */
#define MARKOV_MAX_DOUBLINGS 128

/*
 * The long-run probabilities, which are 0 for transient states. False when the chain has more than
 * one closed class; `separate` then holds a state from each of two.
 */
bool markov_steady_state(int states, const double *rates, double *probabilities, int separate[2]);

/*
 * Moves the probabilities on by a time, which may be infinite. False when that would take more than
 * MARKOV_MAX_DOUBLINGS.
 */
bool markov_transient(int states, const double *rates, double elapsed, double *probabilities);

/* The mean time until the chain first is in an absorbing state; Infinity if it may never be. */
double markov_mean_time(int states, const double *rates, const double *initial,
                        const bool *absorbing);

#endif
