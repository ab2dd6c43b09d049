/* Collapses equal observations through a hash index that lasts for one batch. */
#include "core/life/sample/sample.h"

#include "core/support/host.h"

/* A constant width lets the compiler drop the unused columns from a loop. */
#define FOR_ONE_WIDTH static inline __attribute__((always_inline))

enum {
    SKETCH_BITS = 1 << 15,
    LOOKAHEAD = 16,
    /* A row that finds no slot stays uncollapsed, so no input can make a batch slow. */
    MAX_PROBES = 32
};

static inline uint64_t mix(uint64_t bits)
{
    return (bits ^ bits >> 32) * 0x9e3779b97f4a7c15;
}

FOR_ONE_WIDTH uint64_t row_hash(const double *row, int width)
{
    uint64_t hash = mix(bits_of(row[COLUMN_AGE]));
    for (int column = COLUMN_ENTRY; column < width; column++)
        hash = mix(hash + bits_of(row[column]));
    return hash;
}

FOR_ONE_WIDTH bool rows_tie(const double *left, const double *right, int width)
{
    bool same = bits_of(left[COLUMN_AGE]) == bits_of(right[COLUMN_AGE]);
    for (int column = COLUMN_ENTRY; column < width; column++)
        same &= left[column] == right[column];
    return same;
}

/* Linear counting (Whang, Vander-Zanden and Taylor) on the rows whose hash falls in one slice. */
FOR_ONE_WIDTH double estimate_distinct(const LifeSample *sample, int width)
{
    uint64_t sketch[SKETCH_BITS / 64] = {0};
    uint64_t slices = 1 + sample->count / 2048;
    uint64_t slice_end = UINT64_MAX / slices;
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        uint64_t hash = row_hash(sample->rows + i * width, width);
        if (hash <= slice_end) {
            uint64_t bit = mix(hash) / (UINT64_MAX / SKETCH_BITS + 1);
            sketch[bit / 64] |= UINT64_C(1) << bit % 64;
        }
    }
    double filled = 0;
    for (size_t i = 0; i < SKETCH_BITS / 64; i++)
        filled += __builtin_popcountll(sketch[i]);
    return -log1p(-filled / SKETCH_BITS) * SKETCH_BITS * (double)slices;
}

/* A slot holds 1 + the position of a kept row, or 0. */
FOR_ONE_WIDTH void collapse(LifeSample *sample, int width, uint32_t *slots, int slot_bits)
{
    double *rows = sample->rows;
    size_t kept = 0;
    for (size_t i = 0, count = sample->count; i < count; i++) {
        host_poll_sometimes(i);
        const double *row = rows + i * width;
        /* The index can outgrow the cache. */
        if (i + LOOKAHEAD < count)
            __builtin_prefetch(slots +
                               (row_hash(row + LOOKAHEAD * width, width) >> (64 - slot_bits)));
        uint32_t *slot = slots + (row_hash(row, width) >> (64 - slot_bits));
        const uint32_t *end = slot + MAX_PROBES;
        while (slot < end && *slot && !rows_tie(rows + (size_t)(*slot - 1) * width, row, width))
            slot++;
        if (slot < end && *slot) {
            rows[(size_t)(*slot - 1) * width + COLUMN_WEIGHT] += row[COLUMN_WEIGHT];
            continue;
        }
        memmove(rows + kept++ * width, row, width * sizeof(double));
        if (slot < end && kept <= UINT32_MAX)
            *slot = kept;
    }
    sample->count = kept;
}

bool sample_collapse_ties(LifeSample *sample)
{
    double distinct = sample->width == 1   ? estimate_distinct(sample, 1)
                      : sample->width == 2 ? estimate_distinct(sample, 2)
                                           : estimate_distinct(sample, sample->width);
    if (distinct > 0.5 * sample->count)
        return false;

    /* Each collision is a mispredicted branch, so a small index is kept sparse. */
    double wanted_slots = fmax(fmin(6 * distinct, 1 << 19), 2 * distinct);
    int slot_bits = 12;
    while (ldexp(1, slot_bits) < wanted_slots)
        slot_bits++;
    sample_widen(sample, COLUMN_WEIGHT + 1);
    uint32_t *slots = NEW_ARRAY(uint32_t, ((size_t)1 << slot_bits) + MAX_PROBES);
    if (sample->width == 2)
        collapse(sample, 2, slots, slot_bits);
    else
        collapse(sample, sample->width, slots, slot_bits);
    host_free(slots);
    return true;
}
