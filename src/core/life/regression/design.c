#include "core/life/regression/design.h"

#include <float.h>
#include <math.h>

#include "core/support/host.h"

/* An outlying age must not squeeze all the others together. */
#define LARGEST_LOG_UNIT 10.0

typedef struct Extent {
    double lowest;
    double highest;
} Extent;

/* Over the informative rows. */
typedef struct Extents {
    Extent ages;
    Extent numbers[MAX_FACTORS];
    double failure_sums[MAX_FACTORS]; /* of each number, divided by the count of all rows */
} Extents;

static inline void widen(Extent *extent, double value)
{
    extent->lowest = value < extent->lowest ? value : extent->lowest;
    extent->highest = value > extent->highest ? value : extent->highest;
}

/* Failures come at random, so it multiplies by `failed` where a branch would be mispredicted. */
static Extents count_rows(Design *design)
{
    const FactorRows *rows = design->rows;
    const double share = 1.0 / rows->count;
    Extents extents = {.ages = {INFINITY, 0}};
    double units = 0, failures = 0, dead_on_arrival = 0;
    size_t failure_rows = 0;
    for (int i = 0; i < design->number_count; i++)
        extents.numbers[i] = (Extent){INFINITY, -INFINITY};
    design->term_failures = NEW_ARRAY(double, rows->term_count);

    for (size_t index = 0, seen = 0; index < rows->count; index += design->stride) {
        const double *row = row_at(rows, index);
        host_poll_sometimes(seen++);
        fetch_ahead(design, index);
        units += row[CELL_WEIGHT];
        if (!is_informative(row)) {
            dead_on_arrival += signbit(row[CELL_AGE]) ? row[CELL_WEIGHT] : 0;
            continue;
        }
        int failed = row[CELL_AGE] < 0;
        failures += failed * row[CELL_WEIGHT];
        failure_rows += failed;
        widen(&extents.ages, fabs(row[CELL_AGE]));
        if (row[CELL_ENTRY] > 0) {
            widen(&extents.ages, row[CELL_ENTRY]);
            design->has_late_entry = true;
        }
        for (int i = 0; i < design->number_count; i++) {
            double value = row[CELL_FACTORS + design->numbers[i].factor];
            widen(&extents.numbers[i], value);
            extents.failure_sums[i] += failed * share * value;
        }
        for (int i = 0; i < design->category_count; i++) {
            int factor = design->categories[i];
            int term = rows->factors[factor].first_term + level_place(rows, row, factor);
            design->term_failures[term] += failed * row[CELL_WEIGHT];
        }
    }
    design->units = units;
    design->failures = failures;
    design->dead_on_arrival = dead_on_arrival;
    design->failure_rows = failure_rows;
    return extents;
}

Design new_design(const FactorRows *rows)
{
    Design design = {.rows = rows, .stride = 1};
    for (int factor = 0; factor < rows->factor_count; factor++) {
        if (rows->factors[factor].level_count > 0)
            design.categories[design.category_count++] = factor;
        else
            design.numbers[design.number_count++].factor = factor;
    }
    Extents extents = count_rows(&design);
    if (design.failure_rows == 0)
        return design;

    double span = log(extents.ages.highest) - log(extents.ages.lowest);
    design.oldest = fmax(extents.ages.highest, DBL_MIN);
    design.log_unit = span > 0 ? fmin(span, LARGEST_LOG_UNIT) : 1;
    design.log_span = span > 0 ? span / design.log_unit : 1;
    for (int i = 0; i < design.number_count; i++) {
        Extent extent = extents.numbers[i];
        /* The failures hold the information, so a stray survivor does not move the centre. */
        double mean = extents.failure_sums[i] * ((double)rows->count / design.failure_rows);
        double centre = fmin(fmax(mean, extent.lowest), extent.highest);
        design.numbers[i].centre = centre;
        design.numbers[i].unit =
            fmax(fmax(extent.highest - centre, centre - extent.lowest), DBL_MIN);
    }
    return design;
}

Design sample_of_design(const Design *design, size_t stride)
{
    Design sample = *design;
    sample.stride = stride;
    count_rows(&sample);
    return sample;
}

void free_design(Design *design)
{
    host_free(design->term_failures);
}
