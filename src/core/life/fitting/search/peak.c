#include "core/life/fitting/search/peak.h"

#include "core/numeric/scalar.h"

/* A standard error above this means a level ridge. A large unknown may have more in proportion. */
#define LEVEL_ERROR 1e3

static bool has_run_off(const Surface *surface, const Peak *peak)
{
    const Box *box = &surface->form->box;
    for (int i = 0; i < surface->count; i++) {
        bool is_edge = surface->form->has_edge && i == EDGE_UNKNOWN;
        if (peak->at.x[i] <= box->lower[i] || (peak->at.x[i] >= box->upper[i] && !is_edge))
            return true;
    }
    return false;
}

/* False if the point is no strict maximum. */
static bool find_axes(const NewtonProblem *problem, const NewtonPoint *point, Peak *peak)
{
    double axes[MAX_UNKNOWNS * MAX_UNKNOWNS] = {0};
    int count = isfinite(point->value) ? newton_error_axes(problem, point, axes) : -1;
    for (int i = 0; i < count * point->count; i++)
        if (!(fabs(axes[i]) < LEVEL_ERROR * fmax(1, fabs(point->x[i % point->count]) / 10)))
            return false;
    for (int axis = 0; axis < count; axis++)
        memcpy(peak->axes[axis].x, axes + axis * point->count, point->count * sizeof(double));
    if (count >= 0)
        peak->axis_count = count;
    return count >= 0;
}

/* A last Newton step, whose gain is too small for a climb to see. */
static void polish(const NewtonProblem *problem, const Peak *peak, NewtonPoint *point)
{
    for (int axis = 0; axis < peak->axis_count; axis++) {
        const double *step = peak->axes[axis].x;
        double length = 0;
        for (int i = 0; i < point->count; i++)
            length += step[i] * point->gradient[i];
        for (int i = 0; i < point->count && fabs(length) < 1e-3; i++)
            point->x[i] =
                clamp(point->x[i] + length * step[i], problem->lower[i], problem->upper[i]);
    }
    newton_evaluate(problem, point);
}

/* On a kink the location's axis comes from how far the profile must go to fall, on its wider side.
 */
static bool add_location_axis(const Surface *surface, Peak *peak)
{
    NewtonProblem problem = climbing_problem(surface, &surface->box);
    Unknowns *axis = &peak->axes[peak->axis_count++];
    *axis = (Unknowns){0};
    for (int side = -1; side <= 1; side += 2) {
        Foothold out = {.at = peak->at, .height = peak->height};
        for (int power = -20; power < 5 && (peak->height - out.height) * surface->unit < 1; power++)
            out = climb_holding_edge(surface, &problem, out.at,
                                     peak->at.x[EDGE_UNKNOWN] + ldexp(side, power));
        double stretch = 1 / sqrt(2 * fabs(peak->height - out.height));
        double way = (out.at.x[EDGE_UNKNOWN] - peak->at.x[EDGE_UNKNOWN]) * stretch;
        bool is_wider = fabs(way) > fabs(axis->x[EDGE_UNKNOWN]);
        for (int i = 0; i < surface->count && is_wider; i++)
            axis->x[i] = (out.at.x[i] - peak->at.x[i]) * stretch;
    }
    return fabs(axis->x[EDGE_UNKNOWN]) < LEVEL_ERROR;
}

void examine_peak(const Surface *surface, Peak *peak)
{
    if (has_run_off(surface, peak))
        peak->status = STATUS_NO_FINITE_ESTIMATE;
    if (peak->status != STATUS_OK)
        return;
    Box box = surface->box;
    if (peak->is_on_kink)
        box.lower[EDGE_UNKNOWN] = box.upper[EDGE_UNKNOWN] = peak->at.x[EDGE_UNKNOWN];
    NewtonProblem problem = climbing_problem(surface, &box);
    NewtonPoint point = new_newton_point(surface->count);
    memcpy(point.x, peak->at.x, point.count * sizeof(double));
    newton_evaluate(&problem, &point);
    bool is_strict = find_axes(&problem, &point, peak);
    if (is_strict) {
        polish(&problem, peak, &point);
        is_strict = find_axes(&problem, &point, peak);
    }
    if (is_strict && peak->is_on_kink)
        is_strict = add_location_axis(surface, peak);
    if (is_strict) {
        memcpy(peak->at.x, point.x, point.count * sizeof(double));
        peak->height = point.value;
    } else {
        peak->status = STATUS_NOT_IDENTIFIED;
    }
    /* Where it can, the uncertainty on the edge allows for that of the edge's own unknown. */
    if (is_strict && surface->form->has_edge && point.x[EDGE_UNKNOWN] == 0 && !peak->is_on_kink) {
        box.upper[EDGE_UNKNOWN] = INFINITY;
        find_axes(&problem, &point, peak);
    }
    free_newton_point(&point);
    for (int axis = 0; axis < peak->axis_count; axis++)
        for (int i = 0; i < surface->count; i++)
            peak->axes[axis].x[i] /= sqrt(surface->unit);
}

double peak_standard_error(const Peak *peak, const double *gradient)
{
    double error = 0;
    for (int axis = 0; axis < peak->axis_count; axis++) {
        double change = 0;
        for (int i = 0; i < MAX_UNKNOWNS; i++)
            change += peak->axes[axis].x[i] * gradient[i];
        error = hypot(error, change);
    }
    return isnan(error) ? INFINITY : error;
}
