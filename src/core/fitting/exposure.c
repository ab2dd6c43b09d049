#include "core/fitting/exposure.h"

#include "core/host.h"

enum {
    /* Fits the first-level cache. Summing by batch also keeps rounding errors small. */
    BATCH_ROWS = 1024,
    /* Above this, keeping spans as well as positions would cost too much memory. */
    MAX_KEPT_SPANS = 1 << 18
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
                         .keeps_stretches = !has_spans || sample->count <= MAX_KEPT_SPANS,
                         .slope = NAN};
    size_t length = exposure.keeps_stretches ? padded(sample->count) : BATCH_ROWS;
    exposure.positions = host_resize(NULL, length, (has_spans ? 2 : 1) * sizeof(double));
    exposure.spans = has_spans ? exposure.positions + length : NULL;

    for (size_t first = 0; first < sample->count; first += BATCH_ROWS) {
        host_poll();
        Batch batch = batch_at(&exposure, first);
        exposure.failure_positions += locate(&exposure, &batch);
    }
    return exposure;
}

void exposure_end(Exposure *exposure)
{
    host_free(exposure->positions);
}

Moments exposure_moments(Exposure *exposure, double slope)
{
    if (slope == exposure->slope)
        return exposure->moments;
    Moments total = {0};
    for (size_t first = 0; first < exposure->sample->count; first += BATCH_ROWS) {
        host_poll();
        Batch batch = batch_at(exposure, first);
        if (!exposure->keeps_stretches)
            locate(exposure, &batch);
        Moments part = exposure->kernel->integrate(&batch, slope);
        total.zeroth += part.zeroth;
        total.first += part.first;
        total.second += part.second;
    }
    exposure->slope = slope;
    exposure->moments = total;
    return total;
}
