/*
 * Life data: a bag of weighted observations. Adding one is an append; ties are collapsed in
 * batches, and only when that saves memory.
 */
#ifndef RELIAMAINT_CORE_LIFE_SAMPLE_SAMPLE_H
#define RELIAMAINT_CORE_LIFE_SAMPLE_SAMPLE_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Whole weights up to here add exactly. */
#define MAX_WEIGHT 1e15

/* Always 0 <= entry <= age, 0 < weight, all finite, and no -0. */
typedef struct Observation {
    double age; /* at failure, or when last seen working */
    double weight;
    double entry;
    double found_failed; /* above age for a failure found by inspection, else 0 */
    bool failed;
} Observation;

/*
 * A row is the first `width` of these numbers, and the rest take their usual values, so plain ages
 * need 8 bytes each. The age's sign bit marks a failure. Users' tables store this layout.
 */
enum {
    COLUMN_AGE,
    COLUMN_WEIGHT,
    COLUMN_ENTRY,
    COLUMN_FOUND_FAILED,
    MAX_WIDTH
};

typedef struct LifeSample {
    double *rows;
    size_t count;
    size_t capacity;
    size_t next_tie_check; /* the count at which to look for ties again */
    int width;
} LifeSample;

static inline int observation_width(Observation seen)
{
    return seen.found_failed > 0 ? 4 : seen.entry > 0 ? 3 : seen.weight != 1 ? 2 : 1;
}

static inline bool is_exact_failure(Observation seen)
{
    return seen.failed && seen.found_failed == 0;
}

static inline bool is_dead_on_arrival(Observation seen)
{
    return is_exact_failure(seen) && seen.age == 0;
}

/* The age by which the unit had certainly failed. */
static inline double failed_by(Observation seen)
{
    return !seen.failed ? INFINITY : seen.found_failed > 0 ? seen.found_failed : seen.age;
}

/* A failure in (last_ok, found_failed]. Neither last_ok nor entry may exceed found_failed. */
static inline Observation failure_between(double last_ok, double found_failed, double entry,
                                          double weight)
{
    double age = last_ok > entry ? last_ok : entry;
    return (Observation){age, weight, entry, found_failed > age ? found_failed : 0, true};
}

static inline uint64_t bits_of(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline Observation row_read(const double *row, int width)
{
    return (Observation){
        .age = fabs(row[COLUMN_AGE]),
        .weight = width > COLUMN_WEIGHT ? row[COLUMN_WEIGHT] : 1,
        .entry = width > COLUMN_ENTRY ? row[COLUMN_ENTRY] : 0,
        .found_failed = width > COLUMN_FOUND_FAILED ? row[COLUMN_FOUND_FAILED] : 0,
        .failed = signbit(row[COLUMN_AGE]),
    };
}

static inline void row_write(double *row, int width, Observation seen)
{
    /* In bits, because a branch on `failed` cannot be predicted. */
    uint64_t bits = bits_of(seen.age) | seen.failed * (UINT64_C(1) << 63);
    memcpy(&row[COLUMN_AGE], &bits, sizeof bits);
    if (width > COLUMN_WEIGHT)
        row[COLUMN_WEIGHT] = seen.weight;
    if (width > COLUMN_ENTRY)
        row[COLUMN_ENTRY] = seen.entry;
    if (width > COLUMN_FOUND_FAILED)
        row[COLUMN_FOUND_FAILED] = seen.found_failed;
}

static inline Observation sample_get(const LifeSample *sample, size_t index)
{
    return row_read(sample->rows + index * sample->width, sample->width);
}

/* Its rows stay where the host puts them now, however they grow. */
LifeSample sample_new(void);

/* Afterwards there is room for one more row of at least that width. */
void sample_make_room(LifeSample *sample, int width);
void sample_widen(LifeSample *sample, int width);

static inline bool sample_has_room(const LifeSample *sample, Observation seen)
{
    return sample->count < sample->capacity && observation_width(seen) <= sample->width;
}

/* There must be room. */
static inline void sample_append(LifeSample *sample, Observation seen)
{
    row_write(sample->rows + sample->count++ * sample->width, sample->width, seen);
}

static inline void sample_add(LifeSample *sample, Observation seen)
{
    if (!sample_has_room(sample, seen))
        sample_make_room(sample, observation_width(seen));
    sample_append(sample, seen);
}

/* Collapses ties if that would at least halve the rows, and says whether it did. */
bool sample_collapse_ties(LifeSample *sample);

/*
 * The canonical form has no ties and the least width. It is in order of age, then of failed_by,
 * then of entry. So equal data give equal bytes.
 */
typedef struct CanonicalSize {
    size_t count;
    int width;
    double heaviest;
} CanonicalSize;

/* Reorders the rows, which leaves the sample's meaning alone. */
CanonicalSize sample_sort(LifeSample *sample);
void sample_write_canonical(const LifeSample *sorted, int width, double *rows);

#endif
