#include "core/numeric/sort.h"

#include <string.h>

#include "core/support/host.h"

typedef struct Sorter {
    size_t size;
    Comparator compare;
    void *context;
    char *spare;
    size_t steps;
} Sorter;

static void merge_sort(Sorter *sorter, char *items, size_t count)
{
    if (count < 2)
        return;
    size_t size = sorter->size;
    size_t half = count / 2;
    char *right = items + half * size;
    merge_sort(sorter, items, half);
    merge_sort(sorter, right, count - half);
    host_poll_sometimes(++sorter->steps);
    if (sorter->compare(right - size, right, sorter->context) <= 0)
        return;

    char *left = memcpy(sorter->spare, items, half * size);
    const char *left_end = left + half * size;
    const char *right_end = items + count * size;
    for (char *out = items; left < left_end; out += size) {
        char **next =
            right < right_end && sorter->compare(left, right, sorter->context) > 0 ? &right : &left;
        memcpy(out, *next, size);
        *next += size;
        host_poll_sometimes(++sorter->steps);
    }
}

void sort_stable(void *items, size_t count, size_t size, Comparator compare, void *context)
{
    Sorter sorter = {size, compare, context, host_resize(NULL, count / 2, size), 0};
    merge_sort(&sorter, items, count);
    host_free(sorter.spare);
}
