/*
 * The only stretches of age where the most likely curve can fall: Turnbull's innermost intervals,
 * which with late entry also end at entry ages (Frydman).
 */
#ifndef RELIAMAINT_CORE_LIFE_CURVES_CELLS_H
#define RELIAMAINT_CORE_LIFE_CURVES_CELLS_H

#include "core/life/curves/spans.h"
#include "core/life/sample/sample.h"

typedef struct Cells {
    Spans failures;
    /* A cell is (lower, upper], or one age where the two are equal. */
    double *lower;
    double *upper;
    double *survived; /* the weight that was watched to live through it */
} Cells;

/* The sample is in canonical order. */
Cells find_cells(const LifeSample *sample);
void cells_free(Cells *cells);

#endif
