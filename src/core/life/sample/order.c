/* A radix sort in place on the ages' bits, several times as fast as comparing millions of rows. */
#include "core/life/sample/order.h"

#include "core/support/host.h"

enum {
    DIGIT_BITS = 8,
    BUCKETS = 1 << DIGIT_BITS,
    FEW_ROWS = 32
};

static int compare_rows(const void *left, const void *right, void *context)
{
    const int *width = context;
    return compare_observations(row_read(left, *width), row_read(right, *width));
}

/* Numbers of one sign are in the order of their bits. */
static inline uint64_t key_of(const double *row)
{
    return bits_of(fabs(row[COLUMN_AGE]));
}

static inline void swap_rows(double *left, double *right, int width)
{
    for (int column = 0; column < width; column++) {
        double kept = left[column];
        left[column] = right[column];
        right[column] = kept;
    }
}

static void sort_by_insertion(double *rows, size_t count, int width)
{
    for (size_t i = 1; i < count; i++)
        for (double *row = rows + i * width;
             row > rows && compare_rows(row - width, row, &width) > 0; row -= width)
            swap_rows(row - width, row, width);
}

/* Groups the rows by (key - least) >> shift, and says where each group ends. */
static void distribute(double *rows, size_t count, int width, uint64_t least, int shift,
                       size_t ends[BUCKETS])
{
    size_t next[BUCKETS];
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        ends[(key_of(rows + i * width) - least) >> shift]++;
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
        next[bucket] = bucket > 0 ? ends[bucket - 1] : 0;
        ends[bucket] += next[bucket];
    }
    /* Each swap puts one row in its place. Sweeping, not following cycles, lets them overlap. */
    for (size_t placed = 0; placed < count;)
        for (int bucket = 0; bucket < BUCKETS; bucket++)
            for (size_t i = next[bucket]; i < ends[bucket]; i++) {
                host_poll_sometimes(++placed);
                double *row = rows + i * width;
                swap_rows(row, rows + next[(key_of(row) - least) >> shift]++ * width, width);
            }
}

void sort_rows(double *rows, size_t count, int width)
{
    if (count <= FEW_ROWS) {
        sort_by_insertion(rows, count, width);
        return;
    }
    uint64_t least = UINT64_MAX;
    uint64_t greatest = 0;
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        uint64_t key = key_of(rows + i * width);
        least = key < least ? key : least;
        greatest = key > greatest ? key : greatest;
    }
    if (least == greatest) {
        sort_stable(rows, count, width * sizeof(double), compare_rows, &width);
        return;
    }
    int range_bits = 64 - __builtin_clzll(greatest - least);
    size_t ends[BUCKETS] = {0};
    distribute(rows, count, width, least, range_bits > DIGIT_BITS ? range_bits - DIGIT_BITS : 0,
               ends);
    for (size_t bucket = 0, start = 0; bucket < BUCKETS; start = ends[bucket++])
        if (ends[bucket] - start > 1)
            sort_rows(rows + start * width, ends[bucket] - start, width);
}
