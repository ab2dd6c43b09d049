/*
 * A chain that starts afresh after resting one unit of time in an absorbing state spends the mean
 * time to absorption outside those states for each unit inside. So its steady state gives the
 * answer without the subtractions that ruin a linear solve when repairs are much faster than
 * failures.
 */
#include "core/numeric/markov/markov.h"

#include <math.h>
#include <string.h>

#include "core/support/host.h"

/* The states that the chain can be in before it is absorbed. */
static bool *find_visited(int states, const double *rates, const double *initial,
                          const bool *absorbing)
{
    bool *visited = NEW_ARRAY(bool, states);
    int *waiting = NEW_ARRAY(int, states);
    int count = 0;
    for (const double *row = initial;; row = rates + (size_t)waiting[--count] * states) {
        host_poll();
        for (int state = 0; state < states; state++)
            if (row[state] > 0 && !visited[state] && !absorbing[state]) {
                visited[state] = true;
                waiting[count++] = state;
            }
        if (count == 0)
            break;
    }
    host_free(waiting);
    return visited;
}

double markov_mean_time(int states, const double *rates, const double *initial,
                        const bool *absorbing)
{
    /* States that are never visited restart the chain too, so that none of them can hold it. */
    bool *visited = find_visited(states, rates, initial, absorbing);
    double *renewing = NEW_ARRAY(double, (size_t)states *states);
    for (size_t state = 0; state < (size_t)states; state++)
        memcpy(renewing + state * states, visited[state] ? rates + state * states : initial,
               states * sizeof(double));

    double *shares = NEW_ARRAY(double, states);
    int separate[2];
    double time = INFINITY;
    if (markov_steady_state(states, renewing, shares, separate)) {
        double outside = 0;
        double inside = 0;
        for (int state = 0; state < states; state++)
            *(absorbing[state] ? &inside : &outside) += shares[state];
        time = outside / inside;
    }
    host_free(shares);
    host_free(renewing);
    host_free(visited);
    return time;
}
