/* Failures that each lie somewhere in a run of neighbouring cells of age, and sums over the runs.
 */
#ifndef RELIAMAINT_CORE_LIFE_CURVES_SPANS_H
#define RELIAMAINT_CORE_LIFE_CURVES_SPANS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The cells from `first` up to, but without, `end`. */
typedef struct Span {
    uint32_t first;
    uint32_t end;
    double weight;
} Span;

/* A sum with its rounding error, so that taking a large term out again leaves the small ones. */
typedef struct Tally {
    double sum;
    double error;
} Tally;

static inline void tally_add(Tally *tally, double term)
{
    double sum = tally->sum + term;
    double taken = sum - tally->sum;
    tally->error += (tally->sum - (sum - taken)) + (term - taken);
    tally->sum = sum;
}

typedef struct Spans {
    size_t cells;
    size_t count;
    Span *items;    /* in order of `first` */
    Tally *tallies; /* workspace: one more than the cells */
} Spans;

/* With room for that many spans, and none yet. */
Spans spans_new(size_t cells, size_t room);
void spans_free(Spans *spans);

/* The same failures over the kept cells alone. Equal spans merge, and empty ones go. */
Spans spans_within(const Spans *spans, const bool *kept);

/* Marks the fewest cells that leave no span without one, each as late as it can be. */
void spans_pierce(const Spans *spans, bool *marked);

/* For each span, the sum of its cells' values. */
void sum_over_cells(const Spans *spans, const double *by_cell, double *by_span);
/* For each cell, the sum of the values of the spans that hold it. */
void sum_over_spans(const Spans *spans, const double *by_span, double *by_cell);

#endif
