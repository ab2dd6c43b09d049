/* Rows are turned into columns a batch at a time, so that the fit needs no copy of them. */
#include "core/life/regression/likelihood.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/numeric/array_math.h"
#include "core/numeric/normal.h"
#include "core/support/host.h"

/* One end of each row's time under watch. The entry counts as a survivor of negative weight. */
typedef struct Ends {
    double logs[ARRAY_BATCH]; /* the age at first, then ln(age / oldest) */
    double weights[ARRAY_BATCH];
    double failures[ARRAY_BATCH]; /* the weight of a failure, else 0 */
} Ends;

/* Each row's derivatives by its score. `tilts` is `bends` times `logs`. */
typedef struct Derivatives {
    double slopes[ARRAY_BATCH];
    double bends[ARRAY_BATCH]; /* minus the second derivative */
    double tilts[ARRAY_BATCH];
} Derivatives;

RegressionLikelihood new_regression_likelihood(const Design *design, ScoreLaw law)
{
    RegressionLikelihood likelihood = {
        .design = design,
        .law = law,
        .weight_unit = fmax(design->failures / design->failure_rows, DBL_MIN),
        .columns = host_resize(NULL, 1 + design->number_count, ARRAY_BATCH * sizeof(double)),
        .terms = host_resize(NULL, design->category_count, ARRAY_BATCH * sizeof(int))};
    for (int i = 0; i < ARRAY_BATCH; i++)
        likelihood.columns[i] = 1;
    return likelihood;
}

void free_regression_likelihood(RegressionLikelihood *likelihood)
{
    host_free(likelihood->columns);
    host_free(likelihood->terms);
}

/* Column 0 is the intercept's, and the numbers' follow. */
static double *column_at(const RegressionLikelihood *likelihood, int column)
{
    return likelihood->columns + (size_t)column * ARRAY_BATCH;
}

static int column_term(const Design *design, int column)
{
    return column == 0 ? 0 : design->rows->factors[design->numbers[column - 1].factor].first_term;
}

/* Takes informative rows from *next on, and returns how many. */
static int load_batch(RegressionLikelihood *likelihood, size_t *next, Ends *exits, Ends *entries)
{
    const Design *design = likelihood->design;
    const FactorRows *rows = design->rows;
    const double *picked[ARRAY_BATCH];
    double per_weight = 1 / likelihood->weight_unit;
    int count = 0;
    size_t index = *next;
    for (int seen = 0; seen < ARRAY_BATCH && index < rows->count; seen++, index += design->stride) {
        const double *row = picked[count] = row_at(rows, index);
        fetch_ahead(design, index);
        if (!is_informative(row))
            continue;
        exits->logs[count] = fabs(row[CELL_AGE]);
        exits->weights[count] = row[CELL_WEIGHT] * per_weight;
        exits->failures[count] = (1 - copysign(1, row[CELL_AGE])) / 2 * exits->weights[count];
        count++;
    }
    *next = index;

    for (int i = 0; i < count && design->has_late_entry; i++) {
        bool is_late = picked[i][CELL_ENTRY] > 0;
        entries->logs[i] = is_late ? picked[i][CELL_ENTRY] : exits->logs[i];
        entries->weights[i] = is_late * -exits->weights[i];
        entries->failures[i] = 0;
    }
    for (int number = 0; number < design->number_count; number++) {
        Scaling scaling = design->numbers[number];
        double *column = column_at(likelihood, number + 1);
        double per_unit = 1 / scaling.unit;
        for (int i = 0; i < count; i++)
            column[i] = (picked[i][CELL_FACTORS + scaling.factor] - scaling.centre) * per_unit;
    }
    for (int category = 0; category < design->category_count; category++) {
        int factor = design->categories[category];
        for (int i = 0; i < count; i++)
            likelihood->terms[category * ARRAY_BATCH + i] =
                rows->factors[factor].first_term + level_place(rows, picked[i], factor);
    }
    return count;
}

static double extreme_value_rows(const Ends *ends, const double *z, int count, Derivatives *by)
{
    const ArrayMath *math = array_math();
    math->exp(by->bends, z, 1, count);
    double value = math->dot(ends->failures, z, count) - math->dot(ends->weights, by->bends, count);
    math->multiply(by->bends, by->bends, ends->weights, count);
    memcpy(by->slopes, ends->failures, count * sizeof(double));
    math->add_multiple(by->slopes, by->bends, -1, count);
    return value;
}

static double normal_rows(const Ends *ends, const double *z, int count, Derivatives *by)
{
    double value = 0;
    for (int i = 0; i < count; i++) {
        double weight = ends->weights[i];
        if (ends->failures[i] > 0 || weight == 0) {
            value -= weight * (z[i] * z[i] / 2 + LOG_SQRT_2PI);
            by->slopes[i] = -weight * z[i];
            by->bends[i] = weight;
        } else {
            double hazard = normal_hazard(z[i]);
            value += weight * normal_log_tail(z[i]);
            by->slopes[i] = -weight * hazard;
            by->bends[i] = weight * hazard * (hazard - z[i]);
        }
    }
    return value;
}

static double flat_rows(const Ends *ends, int count, Derivatives *by)
{
    for (int i = 0; i < count; i++) {
        by->slopes[i] = 0;
        by->bends[i] = ends->weights[i] > 0;
    }
    return 0;
}

/* Adds to the value and to the steepness's own derivatives. */
static void add_ends(const RegressionLikelihood *likelihood, Ends *ends, const double *offsets,
                     int count, Derivatives *by, NewtonPoint *point)
{
    const ArrayMath *math = array_math();
    int last = point->count - 1;
    double per_log = 1 / likelihood->design->log_unit;
    double z[ARRAY_BATCH];
    math->log_ratio(ends->logs, ends->logs, likelihood->design->oldest, count);
    memcpy(z, offsets, count * sizeof *z);
    math->add_multiple(z, ends->logs, point->x[last] * per_log, count);

    point->value += likelihood->law == SCORE_FLAT     ? flat_rows(ends, count, by)
                    : likelihood->law == SCORE_NORMAL ? normal_rows(ends, z, count, by)
                                                      : extreme_value_rows(ends, z, count, by);
    math->multiply(by->tilts, by->bends, ends->logs, count);
    point->gradient[last] += math->dot(by->slopes, ends->logs, count) * per_log;
    *curvature_at(point, last, last) -= math->dot(by->tilts, ends->logs, count) * per_log * per_log;
}

static void add_columns(const RegressionLikelihood *likelihood, const Derivatives *by, int count,
                        NewtonPoint *point)
{
    const ArrayMath *math = array_math();
    const Design *design = likelihood->design;
    double bent[ARRAY_BATCH];
    for (int column = 0; column <= design->number_count; column++) {
        const double *values = column_at(likelihood, column);
        int term = column_term(design, column);
        point->gradient[term] += math->dot(by->slopes, values, count);
        *curvature_at(point, point->count - 1, term) -=
            math->dot(by->tilts, values, count) / design->log_unit;
        math->multiply(bent, by->bends, values, count);
        for (int other = 0; other <= column; other++)
            *curvature_at(point, term, column_term(design, other)) -=
                math->dot(bent, column_at(likelihood, other), count);
    }
}

/* A row has one level of each category, so the cost does not grow with the number of levels. */
static void add_category(const RegressionLikelihood *likelihood, int category,
                         const Derivatives *by, int count, NewtonPoint *point)
{
    const Design *design = likelihood->design;
    const int *terms = likelihood->terms + category * ARRAY_BATCH;
    double per_log = 1 / design->log_unit;
    for (int i = 0; i < count; i++) {
        point->gradient[terms[i]] += by->slopes[i];
        *curvature_at(point, point->count - 1, terms[i]) -= by->tilts[i] * per_log;
    }
    for (int column = 0; column <= design->number_count; column++) {
        const double *values = column_at(likelihood, column);
        int term = column_term(design, column);
        for (int i = 0; i < count; i++)
            *curvature_at(point, terms[i], term) -= by->bends[i] * values[i];
    }
    for (int other = 0; other <= category; other++)
        for (int i = 0; i < count; i++)
            *curvature_at(point, terms[i], likelihood->terms[other * ARRAY_BATCH + i]) -=
                by->bends[i];
}

static void add_batch(RegressionLikelihood *likelihood, size_t *next, NewtonPoint *point)
{
    const ArrayMath *math = array_math();
    const Design *design = likelihood->design;
    Ends exits, entries;
    Derivatives by, by_entry;
    double offsets[ARRAY_BATCH];
    int count = load_batch(likelihood, next, &exits, &entries);

    memset(offsets, 0, count * sizeof *offsets);
    for (int column = 0; column <= design->number_count; column++)
        math->add_multiple(offsets, column_at(likelihood, column),
                           point->x[column_term(design, column)], count);
    for (int category = 0; category < design->category_count; category++)
        for (int i = 0; i < count; i++)
            offsets[i] += point->x[likelihood->terms[category * ARRAY_BATCH + i]];

    add_ends(likelihood, &exits, offsets, count, &by, point);
    likelihood->failure_log_ages += math->dot(exits.failures, exits.logs, count);
    if (design->has_late_entry) {
        add_ends(likelihood, &entries, offsets, count, &by_entry, point);
        math->add_multiple(by.slopes, by_entry.slopes, 1, count);
        math->add_multiple(by.bends, by_entry.bends, 1, count);
        math->add_multiple(by.tilts, by_entry.tilts, 1, count);
    }
    add_columns(likelihood, &by, count, point);
    for (int category = 0; category < design->category_count; category++)
        add_category(likelihood, category, &by, count, point);
}

void evaluate_regression(NewtonPoint *point, void *context)
{
    RegressionLikelihood *likelihood = context;
    const Design *design = likelihood->design;
    likelihood->failure_log_ages = 0;
    for (size_t next = 0; next < design->rows->count;) {
        host_poll();
        add_batch(likelihood, &next, point);
    }
    int last = point->count - 1;
    double steepness = point->x[last];
    double failures = design->failures / likelihood->weight_unit;
    point->value += failures * log(steepness);
    point->gradient[last] += failures / steepness;
    *curvature_at(point, last, last) -= failures / (steepness * steepness);
}

double true_log_likelihood(const RegressionLikelihood *likelihood, double value)
{
    const Design *design = likelihood->design;
    return likelihood->weight_unit * (value - likelihood->failure_log_ages) -
           design->failures * (log(design->log_unit) + log(design->oldest));
}
