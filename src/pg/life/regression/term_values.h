/* The `factors` argument of a question to a fit, as a value for each of the fit's terms. */
#ifndef RELIAMAINT_PG_LIFE_REGRESSION_TERM_VALUES_H
#define RELIAMAINT_PG_LIFE_REGRESSION_TERM_VALUES_H

#include "pg/life/regression/stored_fit.h"

/* The argument's SQL type. Text is there for a quoted literal, which would fit both the others. */
typedef enum FactorsForm {
    FORM_JSONB,
    FORM_ARRAY,
    FORM_TEXT
} FactorsForm;

/* A null factor makes the argument missing. Factors that the fit lacks are ignored. */
double *arg_term_values(Args *args, const StoredFit *fit, FactorsForm form);

#endif
