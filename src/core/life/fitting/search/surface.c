#include "core/life/fitting/search/surface.h"

#include "core/numeric/scalar.h"
#include "core/support/host.h"

void surface_use(Surface *surface, const LifeSample *sample)
{
    double failures = 0;
    double rows = 0;
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(sample, i);
        bool counts = seen.failed && !is_dead_on_arrival(seen);
        failures += counts * seen.weight;
        rows += counts;
    }
    surface->sample = sample;
    surface->unit = failures / rows;
}

Expansion surface_at(const Surface *surface, const double *x)
{
    /* Summing by batch keeps rounding errors small. */
    const size_t batch_rows = 1024;
    const LifeSample *sample = surface->sample;
    Expansion total = {0};
    for (size_t first = 0; first < sample->count && isfinite(total.value); first += batch_rows) {
        host_poll();
        Expansion batch = {0};
        for (size_t i = first; i < first + batch_rows && i < sample->count; i++) {
            Observation seen = sample_get(sample, i);
            if (seen.age == 0 && seen.found_failed == 0)
                continue;
            Expansion term = surface->form->term(&surface->frame, x, seen);
            expansion_add(&batch, seen.weight / surface->unit, &term);
        }
        expansion_add(&total, 1, &batch);
    }
    return total;
}

void set_newton_point(NewtonPoint *point, const Expansion *height)
{
    double checksum = 0;
    for (int i = 0; i < point->count; i++) {
        checksum += point->gradient[i] = height->first[i];
        for (int j = 0; j <= i; j++)
            checksum += *curvature_at(point, i, j) = height->second[pair_of(i, j)];
    }
    point->value = isfinite(checksum) ? height->value : NAN;
}

static void evaluate(NewtonPoint *point, void *surface)
{
    Expansion height = surface_at(surface, point->x);
    set_newton_point(point, &height);
}

NewtonProblem climbing_problem(const Surface *surface, const Box *box)
{
    return (NewtonProblem){.lower = box->lower,
                           .upper = box->upper,
                           .tolerance = 1e-11,
                           .longest_step = surface->form->longest_step,
                           .evaluate = evaluate,
                           .context = (void *)surface};
}

static Foothold climb_smoothly(const Surface *surface, const NewtonProblem *problem, Unknowns start)
{
    NewtonPoint point = new_newton_point(surface->count);
    for (int i = 0; i < point.count; i++)
        point.x[i] = fmin(fmax(start.x[i], problem->lower[i]), problem->upper[i]);
    Foothold end = {.has_settled = newton_climb(problem, &point)};
    end.height = point.value;
    memcpy(end.at.x, point.x, point.count * sizeof(double));
    free_newton_point(&point);
    return end;
}

Foothold climb_holding_edge(const Surface *surface, const NewtonProblem *problem, Unknowns start,
                            double edge)
{
    Box box;
    memcpy(box.lower, problem->lower, sizeof box.lower);
    memcpy(box.upper, problem->upper, sizeof box.upper);
    box.lower[EDGE_UNKNOWN] = box.upper[EDGE_UNKNOWN] =
        clamp(edge, box.lower[EDGE_UNKNOWN], box.upper[EDGE_UNKNOWN]);
    NewtonProblem held = *problem;
    held.lower = box.lower;
    held.upper = box.upper;
    return climb_smoothly(surface, &held, start);
}

/* Tries a step of the location each way, and lengthens or shortens it as it gains or fails. */
static Foothold step_over_kinks(const Surface *surface, const NewtonProblem *problem,
                                Unknowns start)
{
    Foothold best = climb_holding_edge(surface, problem, start, start.x[EDGE_UNKNOWN]);
    double step = 0.5;
    for (int turn = 0; turn < 200 && fabs(step) > problem->tolerance / 10; turn++) {
        double before = best.height;
        for (int way = 0; way < 2 && best.height == before; way++) {
            Foothold next =
                climb_holding_edge(surface, problem, best.at, best.at.x[EDGE_UNKNOWN] + step);
            if (next.height > best.height + problem->tolerance)
                best = next;
            else
                step = -step;
        }
        step *= best.height > before ? 1.5 : 0.3;
    }
    best.is_on_kink = true;
    return best;
}

Foothold climb_surface(const Surface *surface, const NewtonProblem *problem, Unknowns start)
{
    Foothold end = climb_smoothly(surface, problem, start);
    /* Under a shape below 1 the kinks are cusps, and many of them are peaks. */
    bool is_rough = surface->form->has_kinks && isfinite(end.height) &&
                    end.at.x[EDGE_UNKNOWN] > problem->lower[EDGE_UNKNOWN] &&
                    (!end.has_settled || (end.at.x[0] < 0 && !surface->frame.first_is_exact));
    return is_rough ? step_over_kinks(surface, problem, end.at) : end;
}
