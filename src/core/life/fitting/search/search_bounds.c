#include "core/life/fitting/search/search.h"

enum {
    MAX_QUANTILE_ROUNDS = 30
};

static const Peak *highest(const Search *search)
{
    return &search->peaks.items[0];
}

static Outpost extreme(Search *search, Measure measure, double side)
{
    if (!search->has_territory)
        search->territory =
            survey_territory(&search->surface, &search->peaks, search->z * search->z / 2);
    search->has_territory = true;
    return farthest_outpost(&search->territory, measure, side);
}

static Expansion measure_at(const Search *search, Measure measure, const Unknowns *at)
{
    return measure.at(&search->surface, at->x, measure.argument);
}

static LifeModel model_at(const Search *search, const Unknowns *at)
{
    return search->surface.form->model(&search->surface.frame, at->x);
}

static Estimate symmetric(const Search *search, double value, const double *gradient)
{
    double error = peak_standard_error(highest(search), gradient);
    double margin = search->z > 0 ? search->z * error : 0;
    return (Estimate){value, value - margin, value + margin, error};
}

static double parameter_at(const Search *search, int index, double unknown)
{
    Unknowns at = highest(search)->at;
    at.x[index] = unknown;
    return model_at(search, &at).parameters[index];
}

/* An unknown that reaches the end of its box has no bound on that side. */
static double unknown_bound(Search *search, int index, double side)
{
    Outpost outpost = extreme(search, measure_unknown(index), side);
    double end = (side > 0 ? outpost.peak->box.upper : outpost.peak->box.lower)[index];
    return fabs(outpost.edge.x[index] - end) < 1e-6 ? side * INFINITY : outpost.edge.x[index];
}

Estimate search_parameter(Search *search, int index)
{
    const Surface *surface = &search->surface;
    double value = search->model.parameters[index];
    if (surface->box.lower[index] == surface->box.upper[index])
        return (Estimate){value, NAN, NAN, NAN};
    Expansion best = measure_at(search, measure_unknown(index), &highest(search)->at);
    Estimate unknown = symmetric(search, best.value, best.first);
    if (search->bounds == BOUNDS_LIKELIHOOD) {
        unknown.lower = unknown_bound(search, index, -1);
        unknown.upper = unknown_bound(search, index, 1);
    }
    if (surface->form->has_edge && index == EDGE_UNKNOWN)
        unknown.upper = fmin(unknown.upper, 0);

    const double step = 1e-4;
    double stretch = fabs(parameter_at(search, index, best.value + step) -
                          parameter_at(search, index, best.value - step)) /
                     (2 * step);
    double one_end = parameter_at(search, index, unknown.lower);
    double other_end = parameter_at(search, index, unknown.upper);
    Estimate estimate = {value, fmin(one_end, other_end), fmax(one_end, other_end),
                         stretch * unknown.standard_error};
    /* A location may be 0, so its Fisher bounds are symmetric in itself. */
    if (search->bounds == BOUNDS_FISHER &&
        life_families[search->model.family]->parameters[index].kind == PARAMETER_NON_NEGATIVE) {
        double margin = stretch * (best.value - unknown.lower);
        estimate.lower = fmax(value - margin, 0);
        estimate.upper = fmin(value + margin, surface->frame.first_failure);
    }
    return estimate;
}

static Expansion log_cumulative_hazard(const Surface *surface, const double *x, double age)
{
    Expansion survival = surface->form->term(&surface->frame, x, (Observation){.age = age});
    double level = 0 - survival.value;
    if (!isnormal(level))
        return (Expansion){.value = level < 1 ? -INFINITY : INFINITY};
    Expansion relative = {0};
    Expansion logarithm = {0};
    expansion_add(&relative, -1 / level, &survival);
    expansion_add_chain(&logarithm, log(level), 1, -1, &relative);
    return logarithm;
}

/* Within a few of its errors from a location, ln H is too curved for Fisher bounds. */
static bool is_near_location(const Search *search, double age)
{
    if (!search->surface.form->has_kinks)
        return false;
    double location = model_onset(&search->model);
    double gradient[MAX_UNKNOWNS] = {[EDGE_UNKNOWN] =
                                         search->surface.frame.first_failure - location};
    return age - location < 3 * symmetric(search, 0, gradient).upper;
}

Estimate search_log_cumulative_hazard(Search *search, double age)
{
    if (age == 0)
        return (Estimate){-INFINITY, -INFINITY, -INFINITY, NAN};
    Measure measure = {log_cumulative_hazard, age};
    Expansion best = measure_at(search, measure, &highest(search)->at);
    Estimate estimate = symmetric(search, best.value, best.first);
    if (search->bounds == BOUNDS_LIKELIHOOD || isinf(best.value) || is_near_location(search, age)) {
        Outpost least = extreme(search, measure, -1);
        Outpost most = extreme(search, measure, 1);
        estimate.lower = measure_at(search, measure, &least.edge).value;
        estimate.upper = measure_at(search, measure, &most.edge).value;
    }
    return estimate;
}

static double quantile_at(const Search *search, const Unknowns *at, double probability)
{
    LifeModel model = model_at(search, at);
    return model_is_valid(&model) ? model_quantile(&model, probability) : NAN;
}

/*
 * The model that is most extreme at the present bound has a quantile further out, until the two
 * agree. Unlike the quantile, the share failed by an age is smooth, and finite for every model.
 */
static double quantile_bound(Search *search, double probability, double estimate, double side)
{
    double bound = estimate;
    for (int round = 0; round < MAX_QUANTILE_ROUNDS && bound > 0 && side * bound < INFINITY;
         round++) {
        Outpost outpost = extreme(search, (Measure){log_cumulative_hazard, bound}, -side);
        double next = quantile_at(search, &outpost.edge, probability);
        for (int i = 0; i < search->territory.count; i++) {
            double known = quantile_at(search, &search->territory.outposts[i].edge, probability);
            next = side * fmax(side * next, side * known);
        }
        bool has_moved = side * log(next / bound) > 1e-6;
        bound = side * fmax(side * next, side * bound);
        if (!has_moved)
            break;
    }
    return bound;
}

Estimate search_quantile(Search *search, double probability)
{
    double age = model_quantile(&search->model, probability);
    if (probability == 0 || probability == 1)
        return (Estimate){age, age, age, NAN};
    if (search->bounds == BOUNDS_LIKELIHOOD || !isnormal(age))
        return (Estimate){age, quantile_bound(search, probability, age, -1),
                          quantile_bound(search, probability, age, 1), NAN};

    /* An error in ln H moves the log of the age by that over the slope between the two. */
    Expansion level = log_cumulative_hazard(&search->surface, highest(search)->at.x, age);
    double slope = age * model_hazard(&search->model, age) / -log1p(-probability);
    double margin = symmetric(search, 0, level.first).upper / slope;
    margin = isnan(margin) ? INFINITY : margin;
    return (Estimate){age, age * exp(-margin), age * exp(margin), NAN};
}
