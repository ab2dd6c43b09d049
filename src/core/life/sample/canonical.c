/* The one form that equal data share, however their rows were ordered or split. */
#include "core/life/sample/sample.h"

#include "core/support/host.h"
#include "core/life/sample/order.h"

/* The run of ties that starts at *index, as one observation. */
static Observation take_run(const LifeSample *sorted, size_t *index)
{
    Observation run = sample_get(sorted, *index);
    for (;;) {
        host_poll_sometimes(++*index);
        if (*index == sorted->count || compare_observations(run, sample_get(sorted, *index)) != 0)
            return run;
        run.weight += sample_get(sorted, *index).weight;
    }
}

CanonicalSize sample_sort(LifeSample *sample)
{
    sort_rows(sample->rows, sample->count, sample->width);
    CanonicalSize size = {.width = 1};
    for (size_t index = 0; index < sample->count; size.count++) {
        Observation run = take_run(sample, &index);
        if (observation_width(run) > size.width)
            size.width = observation_width(run);
        if (run.weight > size.heaviest)
            size.heaviest = run.weight;
    }
    return size;
}

void sample_write_canonical(const LifeSample *sorted, int width, double *rows)
{
    for (size_t index = 0; index < sorted->count; rows += width)
        row_write(rows, width, take_run(sorted, &index));
}
