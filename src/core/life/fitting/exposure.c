#include "core/life/fitting/exposure.h"

#include "core/support/host.h"

enum {
    /* Fits the first-level cache. Summing by batch also keeps rounding errors small. */
    BATCH_ROWS = 1024,
    /* Above this, fresh memory for the stretches costs more than locating them again. */
    MAX_KEPT_ROWS = 1 << 17
};

static size_t padded(size_t count)
{
    return (count + MAX_LANES - 1) / MAX_LANES * MAX_LANES;
}

static Batch batch_at(const Exposure *exposure, size_t first)
{
    const LifeSample *sample = exposure->sample;
    size_t left = sample->count - first;
    size_t offset = exposure->keeps_stretches ? first : 0;
    return (Batch){.rows = sample->rows + first * sample->width,
                   .count = left < BATCH_ROWS ? left : BATCH_ROWS,
                   .width = sample->width,
                   .positions = exposure->positions + offset,
                   .spans = exposure->spans ? exposure->spans + offset : NULL};
}

static double locate_one_by_one(const Batch *batch, TimeAxis axis)
{
    double failure_positions = 0;
    for (size_t i = 0; i < padded(batch->count); i++) {
        Observation seen = {0};
        if (i < batch->count)
            seen = row_read(batch->rows + i * batch->width, batch->width);
        double position = seen.age > 0 ? axis_position(axis, seen.age) : 0;
        bool at_risk = seen.age > seen.entry;
        if (is_exact_failure(seen))
            failure_positions += seen.weight * position;
        batch->positions[i] = at_risk ? position : NEVER_AT_RISK;
        if (batch->spans)
            batch->spans[i] =
                at_risk ? fmin(axis_distance(axis, seen.entry, seen.age), ENDLESS_SPAN) : 0;
    }
    return failure_positions;
}

static double locate(const Exposure *exposure, const Batch *batch)
{
    return exposure->locates_by_kernel ? exposure->kernel->locate(batch, exposure->axis.reference)
                                       : locate_one_by_one(batch, exposure->axis);
}

Exposure exposure_begin(const LifeSample *sample, TimeAxis axis, double least_age)
{
    const ExposureKernel *fastest = avx2_kernel();
    bool has_spans = sample->width > COLUMN_ENTRY || !axis.logarithmic;
    Exposure exposure = {.sample = sample,
                         .axis = axis,
                         .kernel = fastest ? fastest : &portable_kernel,
                         .locates_by_kernel = axis.logarithmic && least_age >= DBL_MIN,
                         .keeps_stretches = sample->count <= MAX_KEPT_ROWS,
                         .failure_positions = NAN,
                         .slope = NAN};
    size_t length = exposure.keeps_stretches ? padded(sample->count) : BATCH_ROWS;
    exposure.positions = host_resize(NULL, length, (has_spans ? 2 : 1) * sizeof(double));
    exposure.spans = has_spans ? exposure.positions + length : NULL;
    return exposure;
}

void exposure_end(Exposure *exposure)
{
    host_free(exposure->positions);
}

static void add_batch(Exposure *exposure, const Batch *batch)
{
    if (!batch->spans) {
        exposure->kernel->add_powers(batch, exposure->slope,
                                     exposure->keeps_stretches ? FEW_POWERS : MANY_POWERS,
                                     exposure->power_sums);
        return;
    }
    Moments part = exposure->kernel->integrate(batch, exposure->slope);
    exposure->moments.zeroth += part.zeroth;
    exposure->moments.first += part.first;
    exposure->moments.second += part.second;
}

/* With a slope of NaN it only locates. */
static void make_pass(Exposure *exposure, double slope)
{
    bool locates = !exposure->keeps_stretches || isnan(exposure->failure_positions);
    if (locates)
        exposure->failure_positions = 0;
    exposure->slope = slope;
    exposure->moments = (Moments){0};
    memset(exposure->power_sums, 0, sizeof exposure->power_sums);
    for (size_t first = 0; first < exposure->sample->count; first += BATCH_ROWS) {
        host_poll();
        Batch batch = batch_at(exposure, first);
        if (locates)
            exposure->failure_positions += locate(exposure, &batch);
        if (!isnan(slope))
            add_batch(exposure, &batch);
    }
}

/*
 * The power sums are each other's derivatives by the slope, so Taylor's series gives the first few
 * at a nearby slope with no further pass. False if that would lose precision.
 */
static bool shift_power_sums(const Exposure *exposure, double slope, double sums[FEW_POWERS])
{
    double shift = slope - exposure->slope;
    if (exposure->keeps_stretches || !(fabs(shift) < exposure->slope / 32))
        return false;
    for (int power = 0; power < FEW_POWERS; power++) {
        double coefficient = 1;
        double term = 0;
        sums[power] = 0;
        for (int order = 0; power + order < MANY_POWERS; order++) {
            term = coefficient * exposure->power_sums[power + order];
            sums[power] += term;
            coefficient *= shift / (order + 1);
        }
        if (!(fabs(term) <= 1e-14 * fabs(sums[power])))
            return false;
    }
    return true;
}

/* Integration by parts, from minus infinity. */
static Moments endless_moments(const double sums[FEW_POWERS], double slope)
{
    double length = 1 / slope;
    double zeroth = sums[0] * length;
    double first = (sums[1] - zeroth) * length;
    return (Moments){zeroth, first, (sums[2] - 2 * first) * length};
}

Moments exposure_moments(Exposure *exposure, double slope)
{
    if (slope != exposure->slope) {
        double shifted[FEW_POWERS];
        if (!exposure->spans && shift_power_sums(exposure, slope, shifted))
            return endless_moments(shifted, slope);
        make_pass(exposure, slope);
    }
    return exposure->spans ? exposure->moments : endless_moments(exposure->power_sums, slope);
}

double exposure_failure_positions(Exposure *exposure)
{
    if (isnan(exposure->failure_positions))
        make_pass(exposure, NAN);
    return exposure->failure_positions;
}
