#include "core/life/age_reduction/history.h"

#include <math.h>
#include <stdbool.h>

#include "core/support/host.h"
#include "core/numeric/sort.h"

static int compare_events(const void *left, const void *right, void *context)
{
    const HistoryEvent *a = left;
    const HistoryEvent *b = right;
    (void)context;
    if (a->asset != b->asset)
        return a->asset < b->asset ? -1 : 1;
    return a->age != b->age ? compare_doubles(a->age, b->age) : a->kind - b->kind;
}

static void add_asset(History *history, const HistoryEvent *events, size_t count)
{
    size_t first = history->count;
    double last_age = 0;
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        bool failure = events[i].kind == KIND_FAILURE;
        if ((failure && events[i].age == 0) || (events[i].kind == KIND_END && i + 1 < count))
            continue;
        if (!failure || events[i].age > last_age)
            history->steps[history->count++] =
                (HistoryStep){.elapsed = events[i].age - last_age, .kind = events[i].kind};
        history->steps[history->count - 1].failures += failure;
        history->failures += failure;
        last_age = events[i].age;
    }
    while (history->count > first && history->steps[history->count - 1].elapsed == 0)
        history->count--;
    if (history->count > first) {
        history->steps[history->count - 1].kind = KIND_END;
        history->asset_count++;
    }
    history->unit = fmax(history->unit, last_age);
}

History history_from_events(HistoryEvent *events, size_t count, int kind_count, Memory memory)
{
    History history = {
        .steps = NEW_ARRAY(HistoryStep, count), .kind_count = kind_count, .memory = memory};
    sort_stable(events, count, sizeof *events, compare_events, NULL);
    for (size_t first = 0, next = 0; first < count; first = next) {
        size_t observed = 0;
        for (; next < count && events[next].asset == events[first].asset; next++) {
            host_poll_sometimes(next);
            if (events[next].kind == KIND_END)
                observed = next + 1 - first;
        }
        add_asset(&history, events + first, observed > 0 ? observed : next - first);
    }
    for (size_t i = 0; i < history.count && history.unit > 0; i++) {
        host_poll_sometimes(i);
        history.steps[i].elapsed /= history.unit;
    }
    return history;
}

/* Multiples of the golden ratio spread the choice evenly, whatever pattern the ids have. */
History sample_of_history(const History *history, double share)
{
    History sample = {
        .unit = history->unit, .kind_count = history->kind_count, .memory = history->memory};
    size_t capacity = 0;
    double draw = 0;
    for (size_t i = 0; i < history->count; i++) {
        const HistoryStep *step = &history->steps[i];
        host_poll_sometimes(i);
        if (draw < share) {
            if (sample.count == capacity) {
                capacity = 2 * capacity + 1024;
                sample.steps = host_resize(sample.steps, capacity, sizeof *step);
            }
            sample.steps[sample.count++] = *step;
            sample.failures += step->failures;
            sample.asset_count += step->kind == KIND_END;
        }
        if (step->kind == KIND_END) {
            draw += 0.6180339887498949;
            draw -= draw >= 1;
        }
    }
    return sample;
}
