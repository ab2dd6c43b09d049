/* A life_regression_result as an argument. Users store and can edit it, so all that is read is
 * checked. */
#ifndef RELIAMAINT_PG_LIFE_REGRESSION_STORED_FIT_H
#define RELIAMAINT_PG_LIFE_REGRESSION_STORED_FIT_H

#include "pg/life/regression/factor_value.h"
#include "pg/support/args.h"

#include "core/life/regression/estimate.h"

typedef struct StoredFit {
    RegressionEstimate estimate;
    Word *terms;
    Word *levels; /* with no bytes for the intercept and for a number */
} StoredFit;

/* A fit whose status is not ok counts as missing. The covariance is read only on request. */
StoredFit arg_regression_fit(Args *args, bool with_covariance);

/* The term after the last one of the factor that starts at `first`. */
int factor_end(const StoredFit *fit, int first);

/* Raises for a family that has no regression. */
FamilyId regression_family(const char *name, Word word);

#endif
