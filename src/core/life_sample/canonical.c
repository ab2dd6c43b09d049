/* The one form that equal data share, however their rows were ordered or split. */
#include "core/life_sample/sample.h"

#include "core/host.h"
#include "core/sort.h"

static inline int compare_observations(Observation left, Observation right)
{
    if (left.age != right.age)
        return compare_doubles(left.age, right.age);
    int order = compare_doubles(failed_by(left), failed_by(right));
    return order != 0 ? order : compare_doubles(left.entry, right.entry);
}

static int compare_rows(const void *left, const void *right, void *context)
{
    const int *width = context;
    return compare_observations(row_read(left, *width), row_read(right, *width));
}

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
    sort_stable(sample->rows, sample->count, sample->width * sizeof(double), compare_rows,
                &sample->width);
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
