#include "core/life/curves/spans.h"

#include "core/support/host.h"

Spans spans_new(size_t cells, size_t room)
{
    return (Spans){cells, 0, host_resize(NULL, room + 1, sizeof(Span)),
                   NEW_ARRAY(Tally, cells + 1)};
}

void spans_free(Spans *spans)
{
    host_free(spans->items);
    host_free(spans->tallies);
}

Spans spans_within(const Spans *spans, const bool *kept)
{
    uint32_t *kept_before = NEW_ARRAY(uint32_t, spans->cells + 1);
    for (size_t cell = 0; cell < spans->cells; cell++) {
        host_poll_sometimes(cell);
        kept_before[cell + 1] = kept_before[cell] + kept[cell];
    }
    Spans within = spans_new(kept_before[spans->cells], spans->count);
    /* Counted from 1. Spans come in order of their start, so only the latest can be a twin. */
    uint32_t *latest_ending = NEW_ARRAY(uint32_t, within.cells + 1);
    for (size_t i = 0; i < spans->count; i++) {
        host_poll_sometimes(i);
        Span span = spans->items[i];
        span = (Span){kept_before[span.first], kept_before[span.end], span.weight};
        uint32_t twin = latest_ending[span.end];
        if (twin > 0 && within.items[twin - 1].first == span.first) {
            within.items[twin - 1].weight += span.weight;
        } else if (span.first < span.end) {
            within.items[within.count++] = span;
            latest_ending[span.end] = within.count;
        }
    }
    host_free(latest_ending);
    host_free(kept_before);
    return within;
}

void spans_pierce(const Spans *spans, bool *marked)
{
    size_t next = 0;
    size_t deadline = SIZE_MAX; /* the earliest end of the spans that have no mark yet */
    for (size_t cell = 0; cell < spans->cells; cell++) {
        host_poll_sometimes(cell);
        for (; next < spans->count && spans->items[next].first == cell; next++) {
            host_poll_sometimes(next);
            if (spans->items[next].end < deadline)
                deadline = spans->items[next].end;
        }
        marked[cell] = deadline == cell + 1;
        if (marked[cell])
            deadline = SIZE_MAX;
    }
}

void sum_over_cells(const Spans *spans, const double *by_cell, double *by_span)
{
    Tally *before = spans->tallies;
    Tally running = before[0] = (Tally){0, 0};
    for (size_t cell = 0; cell < spans->cells; cell++) {
        host_poll_sometimes(cell);
        tally_add(&running, by_cell[cell]);
        before[cell + 1] = running;
    }
    for (size_t i = 0; i < spans->count; i++) {
        host_poll_sometimes(i);
        Span span = spans->items[i];
        Tally from = before[span.first];
        Tally to = before[span.end];
        by_span[i] = span.end - span.first == 1 ? by_cell[span.first]
                                                : (to.sum - from.sum) + (to.error - from.error);
    }
}

void sum_over_spans(const Spans *spans, const double *by_span, double *by_cell)
{
    Tally *changes = spans->tallies;
    for (size_t cell = 0; cell < spans->cells; cell++) {
        host_poll_sometimes(cell);
        changes[cell] = (Tally){0, 0};
        by_cell[cell] = 0;
    }
    for (size_t i = 0; i < spans->count; i++) {
        host_poll_sometimes(i);
        Span span = spans->items[i];
        if (span.end - span.first == 1) {
            by_cell[span.first] += by_span[i];
        } else {
            tally_add(&changes[span.first], by_span[i]);
            tally_add(&changes[span.end], -by_span[i]);
        }
    }
    Tally running = {0, 0};
    for (size_t cell = 0; cell < spans->cells; cell++) {
        host_poll_sometimes(cell);
        tally_add(&running, changes[cell].sum);
        running.error += changes[cell].error;
        by_cell[cell] += running.sum + running.error;
    }
}
