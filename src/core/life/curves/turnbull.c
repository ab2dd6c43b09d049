#include "core/life/curves/turnbull.h"

#include "core/life/curves/cells.h"
#include "core/life/curves/jumps.h"
#include "core/support/host.h"

/*
 * An infinite jump costs nothing in a cell that no unit is known to have survived, and explains
 * every failure that could lie there. Marks the cells that take one, and removes those failures.
 */
static bool *settle_unsurvived(Cells *cells)
{
    Spans *failures = &cells->failures;
    bool *is_final = NEW_ARRAY(bool, failures->cells + 1);
    uint32_t *unsurvived_before = NEW_ARRAY(uint32_t, failures->cells + 1);
    for (size_t cell = 0; cell < failures->cells; cell++) {
        host_poll_sometimes(cell);
        is_final[cell] = cells->survived[cell] == 0;
        unsurvived_before[cell + 1] = unsurvived_before[cell] + is_final[cell];
    }
    Spans explained = spans_within(failures, is_final);
    bool *needed = NEW_ARRAY(bool, explained.cells + 1);
    spans_pierce(&explained, needed);
    for (size_t cell = 0; cell < failures->cells; cell++) {
        host_poll_sometimes(cell);
        is_final[cell] &= needed[unsurvived_before[cell]];
    }
    size_t left = 0;
    for (size_t i = 0; i < failures->count; i++) {
        host_poll_sometimes(i);
        Span span = failures->items[i];
        if (unsurvived_before[span.first] == unsurvived_before[span.end])
            failures->items[left++] = span;
    }
    failures->count = left;
    host_free(needed);
    spans_free(&explained);
    host_free(unsurvived_before);
    return is_final;
}

/* The survivors' share lies beyond the last age at which anything was seen. */
static void add_open_end(StepCurve *curve, const LifeSample *sample)
{
    double oldest = sample->count > 0 ? sample_get(sample, sample->count - 1).age : 0;
    if (curve->count > 0) {
        CurveStep last = curve->steps[curve->count - 1];
        if (last.jump == INFINITY && last.upper >= oldest)
            return;
        oldest = fmax(oldest, last.upper);
    }
    curve->steps[curve->count++] = (CurveStep){oldest, INFINITY, INFINITY};
}

StepCurve turnbull(const LifeSample *sample)
{
    Cells cells = find_cells(sample);
    size_t count = cells.failures.cells;
    bool *is_final = settle_unsurvived(&cells);
    double *jumps = NEW_ARRAY(double, count + 1);
    StepCurve curve = {.converged = most_likely_jumps(&cells.failures, cells.survived, jumps)};
    curve.steps = host_resize(NULL, count + 1, sizeof(CurveStep));
    for (size_t cell = 0; cell < count; cell++) {
        host_poll_sometimes(cell);
        double jump = is_final[cell] ? INFINITY : jumps[cell];
        if (jump > 0)
            curve.steps[curve.count++] = (CurveStep){cells.lower[cell], cells.upper[cell], jump};
    }
    add_open_end(&curve, sample);
    host_free(jumps);
    host_free(is_final);
    cells_free(&cells);
    return curve;
}
