#include "core/life/regression/maximum.h"

#include <math.h>
#include <string.h>

#include "core/life/regression/likelihood.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/scalar.h"
#include "core/support/host.h"

enum {
    /* A fit to one row in this many saves most passes over them all. A prime suits sorted cycles.
     */
    SAMPLE_STRIDE = 17,
    FAILURES_WORTH_SAMPLING = 500, /* for each term */
    ROWS_WORTH_SAMPLING = 20000
};

/* A term is collinear when the earlier ones leave less than this share of its squares. */
#define LEAST_OWN_SHARE 1e-10
/* Beyond this the failures lie on one line, as far as the sums can tell. */
#define MOST_STEEPNESS 1e6

typedef struct Search {
    const Design *design;
    FamilyId family;
    int last; /* the steepness's place among the unknowns */
    RegressionLikelihood likelihood;
    double *lower;
    double *upper;
    NewtonProblem problem;
} Search;

static void begin_search(Search *search, const Design *design, FamilyId family)
{
    const FactorRows *rows = design->rows;
    int last = rows->term_count;
    ScoreLaw law = family == FAMILY_LOGNORMAL ? SCORE_NORMAL : SCORE_EXTREME_VALUE;
    double *lower = NEW_ARRAY(double, last + 1);
    double *upper = NEW_ARRAY(double, last + 1);
    for (int term = 0; term < last; term++) {
        lower[term] = -INFINITY;
        upper[term] = INFINITY;
    }
    for (int i = 0; i < design->category_count; i++) {
        int reference = rows->factors[design->categories[i]].first_term;
        lower[reference] = upper[reference] = 0;
    }
    /* Any flatter, and a life's scale is beyond what a double can hold. */
    lower[last] = design->log_unit * (family == FAMILY_LOGNORMAL ? 1e-2 : 1e-3);
    upper[last] = MOST_STEEPNESS;
    if (family == FAMILY_EXPONENTIAL)
        lower[last] = upper[last] = design->log_unit;
    *search = (Search){
        design,
        family,
        last,
        new_regression_likelihood(design, law),
        lower,
        upper,
        {lower, upper, 1e-9 * design->failure_rows, 0, evaluate_regression, &search->likelihood}};
}

static void end_search(Search *search)
{
    free_regression_likelihood(&search->likelihood);
    host_free(search->lower);
    host_free(search->upper);
}

/* The first term that the earlier ones explain in the point's Hessian, or -1. */
static int dependent_term(const Search *search, const NewtonPoint *point, double share)
{
    int size = search->last;
    double *matrix = NEW_ARRAY(double, (size_t)size *size);
    for (int i = 0; i < size; i++)
        for (int j = 0; j <= i; j++)
            matrix[i * size + j] = search->upper[i] == 0 || search->upper[j] == 0
                                       ? i == j
                                       : -*curvature_at(point, i, j);
    int term = cholesky_independent_rows(matrix, size, share);
    host_free(matrix);
    return term < size ? term : -1;
}

/* What can be told without a climb. */
static Verdict inspect(Search *search, NewtonPoint *point)
{
    const Design *design = search->design;
    for (int i = 0; i < design->category_count; i++) {
        Factor factor = design->rows->factors[design->categories[i]];
        for (int term = factor.first_term; term < factor.first_term + factor.level_count; term++)
            if (design->term_failures[term] == 0)
                return (Verdict){OUTCOME_NO_FAILURES, term};
    }
    ScoreLaw law = search->likelihood.law;
    search->likelihood.law = SCORE_FLAT;
    point->x[search->last] = 1;
    newton_evaluate(&search->problem, point);
    search->likelihood.law = law;
    int term = dependent_term(search, point, LEAST_OWN_SHARE);
    return term < 0 ? (Verdict){OUTCOME_OK, 0} : (Verdict){OUTCOME_COLLINEAR, term};
}

/* No factor has an effect, and about the right number of units fail. */
static void start_plainly(Search *search, NewtonPoint *point, double score_span)
{
    const Design *design = search->design;
    int last = search->last;
    memset(point->x, 0, point->count * sizeof(double));
    point->x[last] = clamp(score_span / design->log_span, search->lower[last], search->upper[last]);
    if (search->family == FAMILY_LOGNORMAL) {
        point->x[0] = 1 - sqrt(2 * fmax(log(design->units) - log(design->failures), 0));
    } else {
        newton_evaluate(&search->problem, point);
        double expected = -*curvature_at(point, 0, 0);
        point->x[0] = expected > 0 ? log(design->failure_rows / expected) : 0;
    }
}

/*
 * Where a coefficient is infinite, the gain of each step fades while its length does not. That
 * happens when some mix of the terms sets survivors apart from all the failures.
 */
static Verdict climb(Search *search, NewtonPoint *point)
{
    int last = search->last;
    bool settled = newton_climb(&search->problem, point);
    if (!isfinite(point->value))
        return (Verdict){OUTCOME_NOT_CONVERGED, 0};
    double *step = NEW_ARRAY(double, point->count);
    newton_polish(&search->problem, point, 1e-10, step);
    int fastest = 0;
    bool is_moving = false;
    for (int i = 0; i <= last; i++) {
        is_moving |= fabs(step[i]) > 1e-4 * (1 + fabs(point->x[i]));
        if (i < last && (fastest == 0 || fabs(step[i]) > fabs(step[fastest])))
            fastest = i;
    }
    host_free(step);

    if (search->family != FAMILY_EXPONENTIAL &&
        (point->x[last] > MOST_STEEPNESS / 10 || point->x[last] < 1.01 * search->lower[last]))
        return (Verdict){OUTCOME_NO_FINITE_ESTIMATE, 0};
    int uninformed = dependent_term(search, point, 1e-14);
    if (uninformed >= 0)
        return (Verdict){OUTCOME_NO_FINITE_ESTIMATE, uninformed};
    if (!settled)
        return (Verdict){OUTCOME_NOT_CONVERGED, 0};
    return is_moving ? (Verdict){OUTCOME_NO_FINITE_ESTIMATE, fastest} : (Verdict){OUTCOME_OK, 0};
}

/* Only a lognormal likelihood with late entry can have more than one peak. */
static Verdict search_from_scratch(Search *search, NewtonPoint *best)
{
    static const double score_spans[] = {4, 0.5, 32};
    Verdict verdict = inspect(search, best);
    if (verdict.outcome != OUTCOME_OK)
        return verdict;
    int starts = search->family == FAMILY_LOGNORMAL && search->design->has_late_entry ? 3 : 1;
    NewtonPoint point = new_newton_point(best->count);
    for (int start = 0; start < starts; start++) {
        start_plainly(search, &point, score_spans[start]);
        Verdict found = climb(search, &point);
        if (start == 0 || point.value > best->value + search->problem.tolerance) {
            verdict = found;
            copy_newton_point(best, &point);
        }
    }
    free_newton_point(&point);
    return verdict;
}

/* A sample that has an estimate also shows that the whole has no collinear terms. */
static bool start_from_sample(const Design *design, FamilyId family, NewtonPoint *point)
{
    if (design->rows->count < ROWS_WORTH_SAMPLING ||
        design->failure_rows < (size_t)FAILURES_WORTH_SAMPLING * design->rows->term_count)
        return false;
    Design sample = sample_of_design(design, SAMPLE_STRIDE);
    bool is_found = sample.failure_rows > 0;
    if (is_found) {
        Search search;
        begin_search(&search, &sample, family);
        is_found = search_from_scratch(&search, point).outcome == OUTCOME_OK;
        end_search(&search);
    }
    free_design(&sample);
    return is_found;
}

RegressionMaximum find_regression_maximum(const Design *design, FamilyId family)
{
    int count = design->rows->term_count + 1;
    RegressionMaximum maximum = {.verdict = {OUTCOME_NO_FAILURES, 0}};
    if (design->failure_rows == 0)
        return maximum;
    Search search;
    begin_search(&search, design, family);
    maximum.point = new_newton_point(count);
    if (start_from_sample(design, family, &maximum.point))
        maximum.verdict = climb(&search, &maximum.point);
    if (maximum.verdict.outcome != OUTCOME_OK)
        maximum.verdict = search_from_scratch(&search, &maximum.point);

    if (maximum.verdict.outcome == OUTCOME_OK) {
        maximum.log_likelihood = true_log_likelihood(&search.likelihood, maximum.point.value);
        maximum.axes = NEW_ARRAY(double, (size_t)count *count);
        maximum.axis_count = newton_error_axes(&search.problem, &maximum.point, maximum.axes);
        if (maximum.axis_count < 0)
            maximum.verdict = (Verdict){OUTCOME_NO_FINITE_ESTIMATE, 0};
        for (int i = 0; i < maximum.axis_count * count; i++)
            maximum.axes[i] /= sqrt(search.likelihood.weight_unit);
    }
    end_search(&search);
    return maximum;
}

void free_regression_maximum(RegressionMaximum *maximum)
{
    free_newton_point(&maximum->point);
    host_free(maximum->axes);
}
