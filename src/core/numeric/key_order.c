#include "core/numeric/key_order.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "core/support/host.h"

enum {
    DIGIT_BITS = 11,
    DIGIT_VALUES = 1 << DIGIT_BITS
};

uint64_t number_key(double value)
{
    const uint64_t sign = UINT64_C(1) << 63;
    uint64_t bits;
    if (isnan(value))
        return 0;
    value += 0.0;
    memcpy(&bits, &value, sizeof bits);
    return bits & sign ? ~bits : bits | sign;
}

static void distribute(const KeyedIndex *from, KeyedIndex *to, size_t count, int shift)
{
    size_t starts[DIGIT_VALUES + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        starts[(from[i].key >> shift) % DIGIT_VALUES + 1]++;
    }
    for (int digit = 1; digit < DIGIT_VALUES; digit++)
        starts[digit] += starts[digit - 1];
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        to[starts[(from[i].key >> shift) % DIGIT_VALUES]++] = from[i];
    }
}

static void radix_sort(KeyedIndex *items, size_t count)
{
    uint64_t varying = 0;
    bool sorted = true;
    for (size_t i = 1; i < count; i++) {
        host_poll_sometimes(i);
        varying |= items[i].key ^ items[0].key;
        sorted &= items[i - 1].key <= items[i].key;
    }
    if (sorted)
        return;

    KeyedIndex *spare = host_resize(NULL, count, sizeof(KeyedIndex));
    KeyedIndex *current = items;
    for (int shift = 0; shift < 64; shift += DIGIT_BITS) {
        if ((varying >> shift) % DIGIT_VALUES == 0)
            continue;
        KeyedIndex *other = current == items ? spare : items;
        distribute(current, other, count, shift);
        current = other;
    }
    if (current != items)
        memcpy(items, current, count * sizeof(KeyedIndex));
    host_free(spare);
}

void sort_by_key(KeyedIndex *items, size_t count, Comparator break_tie, void *context)
{
    radix_sort(items, count);
    for (size_t start = 0, end = 1; break_tie && start < count; end++) {
        host_poll_sometimes(end);
        if (end < count && items[end].key == items[start].key)
            continue;
        if (end - start > 1)
            sort_stable(items + start, end - start, sizeof(KeyedIndex), break_tie, context);
        start = end;
    }
}

static int compare_second_keys(const void *left, const void *right, void *context)
{
    const SortKey *keys = context;
    return compare_doubles(keys[((const KeyedIndex *)right)->index].second,
                           keys[((const KeyedIndex *)left)->index].second);
}

uint32_t *order_by_keys(const SortKey *keys, size_t count)
{
    KeyedIndex *items = NEW_ARRAY(KeyedIndex, count);
    uint32_t *order = NEW_ARRAY(uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        items[i] = (KeyedIndex){~number_key(keys[i].first), i};
    }
    sort_by_key(items, count, compare_second_keys, (void *)keys);
    for (size_t i = 0; i < count; i++)
        order[i] = items[i].index;
    host_free(items);
    return order;
}
