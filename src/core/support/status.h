/* The `status` column of fits and optimisers. In a result struct, NaN stands for SQL's NULL. */
#ifndef RELIAMAINT_CORE_SUPPORT_STATUS_H
#define RELIAMAINT_CORE_SUPPORT_STATUS_H

typedef enum Status {
    STATUS_OK,
    STATUS_NO_FAILURES,
    STATUS_NO_FINITE_ESTIMATE,
    STATUS_NOT_CONVERGED,
    STATUS_CONSTRAINED,
    STATUS_RUN_TO_FAILURE,
    STATUS_AT_LIMIT,
    STATUS_INFEASIBLE,
    STATUS_NOT_IDENTIFIED
} Status;

static inline const char *status_name(Status status)
{
    static const char *const names[] = {
        [STATUS_OK] = "ok",
        [STATUS_NO_FAILURES] = "no_failures",
        [STATUS_NO_FINITE_ESTIMATE] = "no_finite_estimate",
        [STATUS_NOT_CONVERGED] = "not_converged",
        [STATUS_CONSTRAINED] = "constrained",
        [STATUS_RUN_TO_FAILURE] = "run_to_failure",
        [STATUS_AT_LIMIT] = "at_limit",
        [STATUS_INFEASIBLE] = "infeasible",
        [STATUS_NOT_IDENTIFIED] = "not_identified",
    };
    return names[status];
}

#endif
