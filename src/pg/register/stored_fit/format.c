#include "pg/register/stored_fit/format.h"

#include <float.h>

#define ANY_FINITE -DBL_MAX, DBL_MAX, false
#define AMOUNT 0, DBL_MAX, false
#define COUNT 0, 1e15, false
/* For what only describes the fit, where an absurd register can overflow. */
#define SUMMARY 0, INFINITY, true

const NumberMember class_members[] = {
    {"heterogeneity", offsetof(AssetClass, heterogeneity), 0, 1e50, false},
    {0},
};

const NumberMember typical_members[] = {
    {"exposure", offsetof(Typical, exposure), 1e-51, 1e51, false},
    {"repair_cost", offsetof(Typical, repair_cost), 0, 1e151, false},
    {"energy", offsetof(Typical, energy), 0, 1e101, false},
    {0},
};

const NumberMember fit_members[] = {
    {"failures", offsetof(ClassFit, failures), COUNT},
    {"oldest_age", offsetof(ClassFit, oldest_age), 0, 1e8, false},
    {"drift", offsetof(ClassFit, drift), 0, 100, false},
    {"shock", offsetof(ClassFit, shock), 0, 100, false},
    {"size_power", offsetof(ClassFit, size_power), -1, 1, false},
    {"size_scale", offsetof(ClassFit, size_scale), 1e-120, 1e120, false},
    {"recency_variance", offsetof(ClassFit, recency.variance), 0, 1e6, false},
    {"recency_years", offsetof(ClassFit, recency.years), 1e-3, 1e3, false},
    {"log_shape_error", offsetof(ClassFit, errors.log_shape), SUMMARY},
    {"log_scale_error", offsetof(ClassFit, errors.log_scale), SUMMARY},
    {"heterogeneity_error", offsetof(ClassFit, errors.heterogeneity), SUMMARY},
    {"log_total_error", offsetof(ClassFit, errors.log_total), SUMMARY},
    {"total_shape_correlation", offsetof(ClassFit, errors.total_shape_correlation), -1, 1, false},
    {"mean_failure_age", offsetof(ClassFit, errors.mean_age), SUMMARY},
    {"mean_rate", offsetof(ClassFit, means.rate), SUMMARY},
    {"mean_size", offsetof(ClassFit, means.size), SUMMARY},
    {"mean_cost_ratio", offsetof(ClassFit, means.cost_ratio), SUMMARY},
    {"mean_past_level", offsetof(ClassFit, means.past_level), 1e-100, 1e100, false},
    {"fleet_rate", offsetof(ClassFit, means.fleet_rate), SUMMARY},
    {0},
};

const NumberMember action_members[] = {
    {"age_reduction", offsetof(Action, age_reduction), 0, 1, false},
    {"standard_error", offsetof(Action, standard_error), SUMMARY},
    {"min_interval_years", offsetof(Action, min_interval), 0, 1e50, false},
    {0},
};

const NumberMember number_members[] = {
    {"intercept", offsetof(FactorEffect, intercept), -1e3, 1e3, false},
    {"slope", offsetof(FactorEffect, slopes[TERM_LINEAR]), -1e3, 1e3, false},
    {"centre", offsetof(FactorEffect, scale.centres[TERM_LINEAR]), ANY_FINITE},
    {"unit", offsetof(FactorEffect, scale.units[TERM_LINEAR]), AMOUNT},
    {"log_slope", offsetof(FactorEffect, slopes[TERM_LOGARITHM]), -1e3, 1e3, false},
    {"log_centre", offsetof(FactorEffect, scale.centres[TERM_LOGARITHM]), ANY_FINITE},
    {"log_unit", offsetof(FactorEffect, scale.units[TERM_LOGARITHM]), AMOUNT},
    {"log_shift", offsetof(FactorEffect, scale.shift), ANY_FINITE},
    {"step", offsetof(FactorEffect, step), AMOUNT},
    {0},
};

const NumberMember hidden_members[] = {
    {"fault_factor", offsetof(HiddenFailures, fault_factor), 0, 1e60, false},
    {0},
};

const NumberMember period_member = {"level", 0, 0, 1e100, false};

const NumberMember level_members[] = {
    {"ratio", offsetof(LevelEffect, ratio.value), 0, 1e100, false},
    {"change", offsetof(LevelEffect, change), 0, 1e100, false},
    {"log_error", offsetof(LevelEffect, ratio.log_error), SUMMARY},
    {"assets", offsetof(LevelEffect, ratio.assets), COUNT},
    {"failures", offsetof(LevelEffect, ratio.failures), COUNT},
    {0},
};

const char *const stored_sources[] = {[SOURCE_NONE] = "none",
                                      [SOURCE_GIVEN] = "given",
                                      [SOURCE_FITTED] = "fitted",
                                      [SOURCE_POOLED] = "pooled",
                                      NULL};

const char *const stored_factor_kinds[] = {
    [FACTOR_NUMBER] = "number", [FACTOR_CATEGORY] = "category", [FACTOR_READING] = "reading", NULL};

const char *const stored_rate_sources[] = {
    [RATE_GIVEN] = "given",       [RATE_FITTED] = "fitted",   [RATE_AGEING] = "ageing",
    [RATE_CAUTIOUS] = "cautious", [RATE_ASSUMED] = "assumed", NULL};
