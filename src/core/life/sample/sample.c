/* How a sample grows. */
#include "core/life/sample/sample.h"

#include "core/support/host.h"

enum {
    FIRST_CAPACITY = 16,
    FIRST_TIE_CHECK = 4096,
    /* Up to here speed matters more than spare memory. */
    FEW_ROWS = 1 << 16,
    /* From here on the allocator remaps pages instead of copying, so small steps are cheap. */
    MANY_ROWS = 1 << 20
};

LifeSample sample_new(void)
{
    return (LifeSample){.rows = host_resize(NULL, FIRST_CAPACITY, sizeof(double)),
                        .capacity = FIRST_CAPACITY,
                        .next_tie_check = FIRST_TIE_CHECK,
                        .width = 1};
}

void sample_widen(LifeSample *sample, int width)
{
    if (width <= sample->width)
        return;
    sample->rows = host_resize(sample->rows, sample->capacity, width * sizeof(double));
    for (size_t i = sample->count; i-- > 0;) {
        host_poll_sometimes(i);
        row_write(sample->rows + i * width, width, sample_get(sample, i));
    }
    sample->width = width;
}

static void check_for_ties(LifeSample *sample)
{
    bool collapsed = sample_collapse_ties(sample);
    size_t next = sample->count * (collapsed && sample->count < FEW_ROWS ? 8 : 4);
    sample->next_tie_check = next > FIRST_TIE_CHECK ? next : FIRST_TIE_CHECK;
}

static void grow(LifeSample *sample)
{
    size_t capacity =
        sample->count + (sample->count < MANY_ROWS ? sample->count : sample->count / 4);
    if (capacity > sample->next_tie_check)
        capacity = sample->next_tie_check;
    sample->rows = host_resize(sample->rows, capacity, sample->width * sizeof(double));
    sample->capacity = capacity;
}

void sample_make_room(LifeSample *sample, int width)
{
    sample_widen(sample, width);
    if (sample->count >= sample->next_tie_check)
        check_for_ties(sample);
    if (sample->count == sample->capacity)
        grow(sample);
}
