/*
 * Newton's method climbs  measure / give + ln(log-likelihood - cut)  for ever less give. The
 * logarithm keeps every step inside the region, whatever its shape. The region need not be convex
 * or in one piece, so each peak in it is a start, and so is the best of its known corners.
 */
#include "core/life/fitting/search/reach.h"

#include "core/numeric/scalar.h"

enum {
    STAGES = 6,
    STAGE_AT_EDGE = 2, /* where a push from a corner begins */
    MAX_CLIMBS = 4     /* at one stage, along a ridge without end */
};

#define TIGHTENING 16.0

typedef struct Push {
    const Territory *territory;
    Measure measure;
    double side;
    double give;
    double origin; /* the measure where the stage began, which keeps the objective small */
} Push;

static Expansion unknown_at(const Surface *surface, const double *x, double index)
{
    (void)surface;
    Expansion unknown = {.value = x[(int)index]};
    unknown.first[(int)index] = 1;
    return unknown;
}

Measure measure_unknown(int index)
{
    return (Measure){unknown_at, index};
}

static Expansion measure_at(const Push *push, const double *x)
{
    return push->measure.at(push->territory->surface, x, push->measure.argument);
}

static void evaluate(NewtonPoint *point, void *context)
{
    const Push *push = context;
    Expansion height = surface_at(push->territory->surface, point->x);
    Expansion measure = measure_at(push, point->x);
    double room = height.value - push->territory->cut;
    Expansion objective = {0};
    measure.value -= push->origin;
    expansion_add(&objective, push->side / push->give, &measure);
    expansion_add_chain(&objective, log(room), 1 / room, -1 / (room * room), &height);
    set_newton_point(point, &objective);
}

static Outpost push_out(Push push, const Peak *peak, Unknowns start, int first_stage)
{
    const Surface *surface = push.territory->surface;
    NewtonProblem problem = climbing_problem(surface, &peak->box);
    problem.evaluate = evaluate;
    problem.context = &push;
    problem.longest_step *= 2;
    Expansion measure = measure_at(&push, start.x);
    double drop = (push.territory->peaks->items[0].height - push.territory->cut) * surface->unit;
    double reach = sqrt(2 * drop) * peak_standard_error(peak, measure.first);
    Outpost outpost = {peak, start, start};
    if (!isfinite(measure.value) || !(reach > 0))
        return outpost;

    Unknowns before = start;
    for (int stage = first_stage; stage < STAGES; stage++) {
        push.give = fmin(reach, 1 + fabs(measure.value) / 10) / pow(TIGHTENING, stage);
        problem.tolerance = stage < STAGES - 2 ? 1e-2 : 1e-8;
        before = outpost.inside;
        bool settled = false;
        for (int i = 0; i < MAX_CLIMBS && !settled; i++) {
            push.origin = measure_at(&push, outpost.inside.x).value;
            Foothold end = climb_surface(surface, &problem, outpost.inside);
            outpost.inside = end.at;
            settled = end.has_settled || !isfinite(end.height);
        }
    }
    /* What is left of the way is in proportion to the give. */
    outpost.edge = outpost.inside;
    double longest = 0;
    for (int i = 0; i < surface->count; i++)
        longest = fmax(longest, fabs(outpost.inside.x[i] - before.x[i]));
    for (int i = 0; i < surface->count && longest < 0.02; i++)
        outpost.edge.x[i] =
            clamp(outpost.inside.x[i] + (outpost.inside.x[i] - before.x[i]) / (TIGHTENING - 1),
                  peak->box.lower[i], peak->box.upper[i]);
    return outpost;
}

static bool is_further(const Push *push, const Outpost *outpost, const Outpost *other)
{
    return push->side * measure_at(push, outpost->edge.x).value >
           push->side * measure_at(push, other->edge.x).value;
}

Outpost farthest_outpost(const Territory *territory, Measure measure, double side)
{
    Push push = {.territory = territory, .measure = measure, .side = side};
    const Peaks *peaks = territory->peaks;
    Outpost best = {peaks->items, peaks->items[0].at, peaks->items[0].at};
    for (const Peak *peak = peaks->items; peak < peaks->items + peaks->count; peak++) {
        if (peak->status != STATUS_OK || !(peak->height > territory->cut))
            continue;
        Outpost reached = push_out(push, peak, peak->at, 0);
        if (is_further(&push, &reached, &best))
            best = reached;
    }
    const Outpost *corner = &best;
    for (int i = 0; i < territory->count; i++)
        if (is_further(&push, &territory->outposts[i], corner))
            corner = &territory->outposts[i];
    if (corner == &best)
        return best;
    Outpost beyond = push_out(push, corner->peak, corner->inside, STAGE_AT_EDGE);
    return is_further(&push, &beyond, corner) ? beyond : *corner;
}

/* So small a region is an ellipsoid, and has no corners to find. */
static bool is_small(const Surface *surface, const Peaks *peaks, double drop)
{
    for (int i = 0; i < surface->count; i++) {
        Expansion unknown = unknown_at(surface, peaks->items[0].at.x, i);
        if (sqrt(2 * drop) * peak_standard_error(&peaks->items[0], unknown.first) > 0.1)
            return false;
    }
    return true;
}

Territory survey_territory(const Surface *surface, const Peaks *peaks, double drop)
{
    Territory territory = {
        .surface = surface, .peaks = peaks, .cut = peaks->items[0].height - drop / surface->unit};
    for (int i = 0; i < 2 * surface->count && !is_small(surface, peaks, drop); i++) {
        territory.outposts[i] =
            farthest_outpost(&territory, measure_unknown(i / 2), i % 2 ? 1 : -1);
        territory.count++;
    }
    return territory;
}
