#include "core/life/age_reduction/history.h"

#include <math.h>
#include <stdbool.h>

#include "core/life/age_reduction/age_slopes.h"
#include "core/support/host.h"
#include "core/numeric/sort.h"

/* One quantity for each of the likelihood's two sums. */
typedef struct Sums {
    double log_ages; /* of ln age over the failures */
    double wear;     /* of the gain in age^shape over the steps */
} Sums;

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
    if (history->count > first)
        history->steps[history->count - 1].kind = KIND_END;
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

/* Sets each step's opening age, and gives the highest equivalent age. */
static double trace_ages(History *history, const double *kept)
{
    double age = 0;
    double oldest = 0;
    for (size_t i = 0; i < history->count; i++) {
        HistoryStep *step = &history->steps[i];
        double closing = age + step->elapsed;
        host_poll_sometimes(i);
        step->opening_age = age;
        oldest = closing > oldest ? closing : oldest;
        age = step->kind == KIND_END
                  ? 0
                  : age_change(age, step->elapsed, kept[step->kind], 0, 0, history->memory).age;
    }
    return oldest;
}

/*
 * With the scale profiled out, n failures give
 *     n ln shape + (shape - 1) log_ages - n ln(wear / n) - n.
 * Ages are divided by the oldest, so that no power overflows. The pass runs backwards, carrying the
 * derivative of each sum by the opening age, which gives every kind's derivative at once.
 */
HistoryLikelihood history_likelihood(History *history, double shape, const double *kept)
{
    double oldest = trace_ages(history, kept);
    Sums sums = {0, 0};
    Sums by_age = {0, 0};
    Sums by_kept[MAX_KINDS] = {{0, 0}};
    double wear_by_shape = 0;

    for (size_t i = history->count; i-- > 0;) {
        const HistoryStep *step = &history->steps[i];
        double opening = step->opening_age / oldest;
        double closing = (step->opening_age + step->elapsed) / oldest;
        double carried = 0;
        host_poll_sometimes(i);
        if (step->kind != KIND_END) {
            double base = history->memory == MEMORY_TOTAL ? closing : step->elapsed / oldest;
            by_kept[step->kind].log_ages += base * by_age.log_ages;
            by_kept[step->kind].wear += base * by_age.wear;
            carried = history->memory == MEMORY_TOTAL ? kept[step->kind] : 1;
        }
        by_age = (Sums){carried * by_age.log_ages, carried * by_age.wear};
        if (step->elapsed == 0 && step->failures == 0)
            continue;

        double log_age = log(closing);
        double wear = exp(shape * log_age);
        sums.log_ages += step->failures * log_age;
        by_age.log_ages += step->failures / closing;
        by_age.wear += wear / closing;
        wear_by_shape += wear * log_age;
        if (opening > 0) {
            double log_opening = log(opening);
            double worn = exp(shape * log_opening);
            wear -= worn;
            by_age.wear -= worn / opening;
            wear_by_shape -= worn * log_opening;
        }
        sums.wear += wear;
    }

    double n = history->failures;
    HistoryLikelihood result = {
        .log_likelihood =
            (shape - 1) * sums.log_ages + n * (log(shape * n / sums.wear) - log(oldest) - 1),
        .scale = oldest * pow(sums.wear / n, 1 / shape),
        .by_log_shape = n + shape * (sums.log_ages - n * wear_by_shape / sums.wear)};
    for (int kind = 0; kind < history->kind_count; kind++)
        result.by_kept[kind] =
            (shape - 1) * by_kept[kind].log_ages - n * shape * by_kept[kind].wear / sums.wear;
    return result;
}
