#include "core/life/fitting/search/peaks.h"

#include "core/life/sample/thinning.h"
#include "core/numeric/sort.h"
#include "core/support/host.h"

enum {
    /* All starts climb on a sample thinned to this many failures, and the best on ever more. */
    FIRST_FAILURES = 150,
    /* Thinning spreads the ages evenly, but leaves the entries to chance. */
    FIRST_FAILURES_AFTER_LATE_ENTRY = 600,
    GROWTH = 20
};

/* How far below the highest a peak may lie on a thinned sample, and still win on the whole. */
#define THINNING_MARGIN 4.0

static bool is_same_peak(const Peak *peak, const Peak *other)
{
    for (int i = 0; i < MAX_UNKNOWNS; i++)
        if (fabs(peak->at.x[i] - other->at.x[i]) > 1e-3)
            return false;
    return true;
}

static int compare_heights(const void *left, const void *right, void *context)
{
    (void)context;
    return compare_doubles(((const Peak *)right)->height, ((const Peak *)left)->height);
}

/* Whether it ends clear of spikes. */
static bool climb_within(const Surface *surface, Box box, Peak *peak)
{
    const Form *form = surface->form;
    NewtonProblem problem = climbing_problem(surface, &box);
    Foothold end = climb_surface(surface, &problem, peak->at);
    *peak = (Peak){.status = end.has_settled ? STATUS_OK : STATUS_NOT_CONVERGED,
                   .at = end.at,
                   .height = end.height,
                   .is_on_kink = end.is_on_kink,
                   .box = surface->box};
    for (int i = 0; i < surface->count; i++)
        if (end.at.x[i] >= box.upper[i] && box.upper[i] < surface->box.upper[i])
            peak->status = STATUS_NOT_IDENTIFIED;
    if (form->arrange)
        form->arrange(peak->at.x);
    return !form->shun_spikes || !isfinite(end.height) ||
           form->shun_spikes(&surface->frame, surface->sample, peak->at.x, &peak->box);
}

/* False if the climb fails, or finds only a spike. */
static bool climb(const Surface *surface, Peak *peak)
{
    if (climb_within(surface, surface->box, peak))
        return isfinite(peak->height);
    if (!surface->form->has_two_parts)
        return false;
    /* The other part may be sound. Blunted, the model is no estimate, but a peak must beat it. */
    if (!climb_within(surface, peak->box, peak))
        peak->status = STATUS_NOT_IDENTIFIED;
    return isfinite(peak->height);
}

/* Keeps each peak once, down to `margin` below the highest. */
static void climb_all(const Surface *surface, double margin, Peaks *peaks)
{
    int reached = 0;
    for (int i = 0; i < peaks->count; i++)
        if (climb(surface, &peaks->items[i]))
            peaks->items[reached++] = peaks->items[i];
    sort_stable(peaks->items, reached, sizeof(Peak), compare_heights, NULL);

    peaks->count = 0;
    for (int i = 0; i < reached && peaks->items[i].height >= peaks->items[0].height - margin; i++) {
        bool is_new = true;
        for (int j = 0; j < peaks->count; j++)
            is_new &= !is_same_peak(&peaks->items[i], &peaks->items[j]);
        if (is_new)
            peaks->items[peaks->count++] = peaks->items[i];
    }
}

static void place_starts(const Surface *surface, Peaks *peaks)
{
    Unknowns starts[MAX_STARTS];
    NewtonProblem rough = climbing_problem(surface, &surface->box);
    rough.tolerance = 1e-3;
    peaks->count = surface->form->starts(&surface->frame, surface->sample, starts);
    for (int i = 0; i < peaks->count; i++) {
        /* The best Weibull life at the start's own location or share, lest all slide to one peak.
         */
        if (surface->form->has_edge)
            starts[i] =
                climb_holding_edge(surface, &rough, starts[i], starts[i].x[EDGE_UNKNOWN]).at;
        peaks->items[i] = (Peak){.at = starts[i]};
    }
}

void find_peaks(const Surface *surface, double drop, Peaks *peaks)
{
    Surface pilot = *surface;
    const size_t first =
        surface->frame.has_late_entry ? FIRST_FAILURES_AFTER_LATE_ENTRY : FIRST_FAILURES;
    size_t failures = first;
    do {
        LifeSample thinned = thinned_sample(surface->sample, failures);
        surface_use(&pilot, &thinned);
        if (failures == first)
            place_starts(&pilot, peaks);
        climb_all(&pilot, THINNING_MARGIN + drop / pilot.unit, peaks);
        host_free(thinned.rows);
        failures *= GROWTH;
    } while (4 * failures < surface->sample->count);

    climb_all(surface, drop / surface->unit + 1e-6, peaks);
    for (int i = 0; i < peaks->count; i++)
        examine_peak(surface, &peaks->items[i]);
}
