/* Lives with the factors that may explain them, as the regression and the log-rank test read them.
 */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_ROWS_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_ROWS_H

#include <stddef.h>

#define MAX_FACTORS 100
#define MAX_LEVELS 500 /* of all categories together */
#define MAX_TERMS (1 + MAX_FACTORS + MAX_LEVELS)

/* A row's cells. The age has its sign set for a failure, and the weight is above 0. */
enum {
    CELL_AGE,
    CELL_ENTRY,
    CELL_WEIGHT,
    CELL_FACTORS /* a number's value, or the code of a category's level */
};

typedef struct Factor {
    int first_term;
    int level_count;         /* 0 for a number */
    const int *level_places; /* by code. The level in place 0 is the reference */
} Factor;

/* Term 0 is the intercept, and the factors' terms follow in order. */
typedef struct FactorRows {
    const double *cells;
    size_t count;
    const Factor *factors;
    int factor_count;
    int term_count;
} FactorRows;

static inline const double *row_at(const FactorRows *rows, size_t index)
{
    return rows->cells + index * (CELL_FACTORS + rows->factor_count);
}

static inline int level_place(const FactorRows *rows, const double *row, int factor)
{
    return rows->factors[factor].level_places[(int)row[CELL_FACTORS + factor]];
}

#endif
