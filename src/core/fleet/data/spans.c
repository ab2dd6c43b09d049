#include "core/fleet/data/spans.h"

static void forget_readings(SpanWalk *walk)
{
    for (int f = 0; f < walk->factor_count; f++)
        walk->readings[f] = NAN;
}

static void take_readings(SpanWalk *walk, int32_t until)
{
    for (; walk->next < walk->end && walk->next->day <= until; walk->next++)
        walk->readings[walk->next->factor] = walk->next->value;
}

void spans_begin(SpanWalk *walk, const Fleet *fleet, const Asset *asset)
{
    size_t index = asset - fleet->assets;
    walk->history = history_begin(fleet, asset);
    walk->is_inside = false;
    walk->factor_count = fleet->factor_count;
    walk->next = fleet->readings ? fleet->readings + fleet->reading_starts[index] : NULL;
    walk->end = fleet->readings ? fleet->readings + fleet->reading_starts[index + 1] : NULL;
    forget_readings(walk);
}

bool spans_next(SpanWalk *walk, Span *span)
{
    HistoryStretch *stretch = &walk->stretch;
    span->starts_stretch = !walk->is_inside;
    if (!walk->is_inside && !history_next(&walk->history, stretch)) {
        take_readings(walk, walk->history.last_day);
        return false;
    }
    span->starts_life = span->starts_stretch && stretch->starts_life;
    /* What was measured up to the day of a renewal describes the old unit. */
    if (span->starts_life && stretch->first_day > walk->history.asset->installed) {
        take_readings(walk, stretch->first_day);
        forget_readings(walk);
    }
    span->after = span->starts_stretch ? stretch->entry_day : span->until;
    /* A stretch can end on its entry day with a failure, which that day's reading must not see. */
    bool fails_at_once =
        span->starts_stretch && stretch->failure_count > 0 && stretch->failures->day <= span->after;
    take_readings(walk, span->after - fails_at_once);

    walk->is_inside = walk->next < walk->end && walk->next->day < stretch->exit_day;
    span->until = walk->is_inside ? walk->next->day : stretch->exit_day;
    span->failures = stretch->failures;
    span->failure_count = walk->is_inside ? 0 : stretch->failure_count;
    while (span->failure_count < stretch->failure_count &&
           span->failures[span->failure_count].day <= span->until)
        span->failure_count++;
    stretch->failures += span->failure_count;
    stretch->failure_count -= span->failure_count;
    return true;
}

void walk_to_the_end(SpanWalk *walk, const Fleet *fleet, const Asset *asset)
{
    spans_begin(walk, fleet, asset);
    for (Span span; spans_next(walk, &span);)
        continue;
}
