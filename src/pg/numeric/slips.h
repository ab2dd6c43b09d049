/* Warnings for a matrix that is valid as rates, but was probably meant as something else. */
#ifndef RELIAMAINT_PG_NUMERIC_SLIPS_H
#define RELIAMAINT_PG_NUMERIC_SLIPS_H

#include "pg/support/arrays.h"

/* Step probabilities read as rates have the same long run, and the same mean time in steps. */
typedef enum ChainQuestion {
    ASKS_LONG_RUN,
    ASKS_MEAN_TIME,
    ASKS_STATE_AT_TIME
} ChainQuestion;

/* Each warning comes once in a statement, and only if the slip would change the answer. */
void warn_of_slips(Matrix rates, ChainQuestion question);

#endif
