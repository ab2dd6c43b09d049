/* What one look at the rows tells a regression: their totals, and how to centre and scale them. */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_DESIGN_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_DESIGN_H

#include <math.h>
#include <stdbool.h>

#include "core/life/regression/rows.h"

/* A number enters the fit as (value - centre) / unit, which lies between -1 and 1. */
typedef struct Scaling {
    int factor;
    double centre;
    double unit;
} Scaling;

typedef struct Design {
    const FactorRows *rows;
    size_t stride; /* 1 for all the rows, or more for a sample of them */
    double units;
    double failures;
    double dead_on_arrival;
    size_t failure_rows;
    double *term_failures; /* for the levels' terms */
    bool has_late_entry;
    /* An age enters the fit as ln(age / oldest) / log_unit, which lies between -log_span and 0. */
    double oldest;
    double log_unit;
    double log_span;
    int number_count;
    Scaling numbers[MAX_FACTORS];
    int category_count;
    int categories[MAX_FACTORS];
} Design;

/* A failure at age 0 has no likelihood, and a survivor that was never watched adds none. */
static inline bool is_informative(const double *row)
{
    return fabs(row[CELL_AGE]) > row[CELL_ENTRY] || row[CELL_AGE] < 0;
}

/* A pass waits for memory longer than it computes, unless it asks for rows early. */
static inline void fetch_ahead(const Design *design, size_t index)
{
    size_t ahead = index + 256 * design->stride;
    if (ahead < design->rows->count)
        __builtin_prefetch(row_at(design->rows, ahead), 0, 2);
}

Design new_design(const FactorRows *rows);
/* One row in each stride, with the whole's scaling. Its totals are its own. */
Design sample_of_design(const Design *design, size_t stride);
void free_design(Design *design);

#endif
