/*
 * The annual cost is the operating cost plus a rate: all other spending over the time, both
 * discounted. The rate jumps up just after each maintenance. In between it falls while the marginal
 * cost is below it, so a stretch offers few candidates: its end, the onset of failures, and one
 * turning point on each rising piece of the hazard.
 *
 * The search walks the stretches in order. A round is as many of them as it takes for costs and age
 * reductions to repeat. The asset is at least as old at each point of a round as it was in the
 * round before, and that is what lets the search stop.
 */
#include "core/economics/service_life.h"

#include <float.h>
#include <math.h>

#include "core/economics/discount.h"
#include "core/life/model/hazard_course.h"
#include "core/numeric/turning_point.h"

/* Rates this close are equal, and then the longer life wins. */
#define TIE 1e-14

typedef struct Search {
    const LifeModel *model;
    const LifeCycle *cycle;
    double discount;
    double max_life;
    double max_age; /* the equivalent age where the hazard reaches its limit */
    HazardCourse course;
    Stretch stretch;
    ServiceLife best; /* with the rate in annual_cost */
} Search;

typedef struct Round {
    double length; /* in stretches */
    double opening_age;
    double least_age; /* no later round is ever younger */
    double cost;      /* discounted to its start */
    double weight;
} Round;

static double failure_cost_rate(const Search *search, double age)
{
    return cost_of(search->cycle->failure_cost, model_hazard(search->model, age));
}

/* Of going on a little longer, which also puts off the disposal. */
static double marginal_cost(const Search *search, double age)
{
    return failure_cost_rate(search, age) - search->discount * search->cycle->disposal_cost;
}

static double failures_until(const Search *search, double offset)
{
    return discounted_failures(search->model, search->stretch.age, offset, search->discount);
}

/* Before the disposal, given the failures so far in the current stretch. */
static double spent(const Search *search, double failures)
{
    const Stretch *stretch = &search->stretch;
    return search->cycle->investment + search->cycle->commissioning_cost + stretch->maintenance +
           cost_of(search->cycle->failure_cost,
                   stretch->failures + cost_of(stretch->weight, failures));
}

/* The rate of a life that ends at an offset into the current stretch. */
static double rate_at(const Search *search, double offset, double failures)
{
    if (offset == INFINITY && search->discount == 0)
        return failure_cost_rate(search, INFINITY);
    double life = search->stretch.start + offset;
    double disposal = search->cycle->disposal_cost * discount_factor(life, search->discount);
    return (spent(search, failures) + disposal) / discounted_time(life, search->discount);
}

static double rate_slope(double offset, void *context)
{
    const Search *search = context;
    double failures = failures_until(search, offset);
    double marginal = marginal_cost(search, search->stretch.age + offset);
    if (marginal == INFINITY || spent(search, failures) == INFINITY)
        return INFINITY;
    return marginal > 0 ? marginal / rate_at(search, offset, failures) - 1 : -1;
}

static void offer(Search *search, Status status, double life, double age, double rate)
{
    if (rate <= search->best.annual_cost * (1 + TIE))
        search->best = (ServiceLife){status, life, rate, age, NAN};
}

/* The offset of the local minimum on a rising piece, within a span of the stretch; or Infinity. */
static double turning_offset(Search *search, const HazardPiece *piece, double span,
                             bool ends_falling)
{
    const Stretch *stretch = &search->stretch;
    double from = fmax(piece->from - stretch->age, 0);
    double to = fmin(span, piece->to - stretch->age);
    if (to <= from || (to == span && ends_falling))
        return INFINITY;
    if (stretch->index == 0) {
        double failures = turnover_cost(search->cycle) / search->cycle->failure_cost;
        double offset = find_turning_point(
            rate_slope, search, model_span_to_level(search->model, 0, failures), from, to);
        return offset < from ? INFINITY : offset;
    }
    /* At a turning point the rate equals the marginal cost, which is lowest at the start. */
    if (marginal_cost(search, stretch->age + from) >= search->best.annual_cost ||
        rate_slope(from, search) >= 0)
        return INFINITY;
    double offset = find_root(rate_slope, search, from, to, 1e-12 * stretch->start);
    return isnan(offset) ? INFINITY : offset;
}

/* The hazard can jump at the onset, so rounding must not carry the life past it. */
static void offer_onset(Search *search, double span)
{
    const Stretch *stretch = &search->stretch;
    double onset = model_onset(search->model);
    double offset = onset - stretch->age;
    double life = stretch->start + offset;
    if (offset > 0 && offset < span)
        offer(search, STATUS_OK, life - stretch->start > offset ? nextafter(life, 0) : life, onset,
              rate_at(search, offset, 0));
}

/* Whether there were any within the span. */
static bool offer_turning_points(Search *search, double span, bool ends_falling)
{
    const Stretch *stretch = &search->stretch;
    bool found = false;
    for (int i = 0; i < search->course.count && search->cycle->failure_cost > 0; i++) {
        const HazardPiece *piece = &search->course.pieces[i];
        double offset =
            piece_climbs(piece) ? turning_offset(search, piece, span, ends_falling) : INFINITY;
        if (offset == INFINITY)
            continue;
        offer(search, STATUS_OK, stretch->start + offset, stretch->age + offset,
              rate_at(search, offset, failures_until(search, offset)));
        found = true;
    }
    return found;
}

static const HazardPiece *last_piece(const Search *search)
{
    return &search->course.pieces[search->course.count - 1];
}

/* Offers the stretch's candidates, and gives its failures; NaN when no life can outlast it. */
static double search_stretch(Search *search)
{
    const Stretch *stretch = &search->stretch;
    double span = search->cycle->maintenance_interval;
    double life = (stretch->index + 1) * span;
    Status ending = STATUS_OK;
    if (stretch->index >= maintenances_within(search->cycle, search->max_life)) {
        life = search->max_life;
        span = life - stretch->start;
        ending = life == INFINITY ? STATUS_RUN_TO_FAILURE : STATUS_AT_LIMIT;
    }
    if (stretch->age + span > search->max_age) {
        span = search->max_age - stretch->age;
        life = stretch->start + span;
        ending = STATUS_CONSTRAINED;
    }

    double failures = failures_until(search, span);
    double end_rate = rate_at(search, span, failures);
    bool ends_falling =
        end_rate < INFINITY && marginal_cost(search, stretch->age + span) < end_rate;
    offer_onset(search, span);
    bool turns = offer_turning_points(search, span, ends_falling);
    if (ends_falling || (stretch->index == 0 && !turns) ||
        (span == INFINITY && !piece_climbs(last_piece(search))))
        offer(search, ending, life, fmin(stretch->age + span, search->max_age), end_rate);
    return ending == STATUS_OK ? failures : NAN;
}

static double mean(Rotation rotation)
{
    double sum = 0;
    for (int i = 0; i < rotation.count; i++)
        sum += rotation.values[i] / rotation.count;
    return sum;
}

/* Whether maintenance keeps the equivalent age bounded. */
static bool age_settles(const LifeCycle *cycle)
{
    bool any = false;
    bool all_renew = true;
    for (int i = 0; i < cycle->age_reductions.count; i++) {
        any |= cycle->age_reductions.values[i] > 0;
        all_renew &= cycle->age_reductions.values[i] == 1;
    }
    return cycle->decay == 0 && any && (cycle->memory == MEMORY_TOTAL || all_renew);
}

/* At the end of a round: the rate of keeping the asset for ever, or NaN if it is not yet known. */
static double endless_rate(const Search *search, const Round *round, double round_rate,
                           HazardOutlook ahead)
{
    const Stretch *stretch = &search->stretch;
    const LifeCycle *cycle = search->cycle;
    bool settles = age_settles(cycle);
    bool unlimited = search->max_age == INFINITY;
    bool ageless = !ahead.rises && !ahead.falls;
    bool ends_falling = ahead.falls && !piece_climbs(last_piece(search));
    bool repeats = (ageless && unlimited) ||
                   (settles && stretch->age - round->opening_age <= 1e-13 * stretch->age);
    bool faded = unlimited && (settles || ends_falling) && stretch->weight < TIE;

    /* The first round lacks a maintenance at its start, so it is like no other. */
    if ((repeats && stretch->index > round->length) || faded) {
        double so_far = spent(search, 0) - stretch->weight * stretch->opening_cost;
        return cost_of(search->discount, so_far) + cost_of(stretch->weight, round_rate);
    }
    /* No age from here on is cheaper than the limit, so no later round can undercut it. */
    if (unlimited && ends_falling && ahead.lowest >= last_piece(search)->last && !settles &&
        search->discount == 0)
        return mean(cycle->maintenance_costs) / cycle->maintenance_interval +
               failure_cost_rate(search, INFINITY);
    return NAN;
}

/* At the end of a round: whether the best life is now certain. */
static bool concluded(Search *search, const Round *round)
{
    double duration = round->length * search->cycle->maintenance_interval;
    double round_rate = round->cost / discounted_time(duration, search->discount);
    HazardOutlook ahead = search->cycle->failure_cost > 0
                              ? hazard_outlook(search->model, &search->course, round->least_age)
                              : (HazardOutlook){0};
    /* No later round costs less than this one, or if the hazard falls, than its lowest. */
    double least_rate = ahead.falls ? search->cycle->failure_cost * ahead.lowest : round_rate;
    double deferral = search->discount * search->cycle->disposal_cost;
    if (least_rate - deferral >= search->best.annual_cost)
        return true;
    double endless =
        search->max_life < INFINITY ? NAN : endless_rate(search, round, round_rate, ahead);
    offer(search, STATUS_RUN_TO_FAILURE, INFINITY, age_settles(search->cycle) ? NAN : INFINITY,
          endless);
    return !isnan(endless);
}

static double round_length(const LifeCycle *cycle)
{
    int costs = cycle->maintenance_costs.count > 0 ? cycle->maintenance_costs.count : 1;
    int reductions = cycle->age_reductions.count > 0 ? cycle->age_reductions.count : 1;
    return (double)costs * reductions / common_divisor(costs, reductions);
}

static ServiceLife walk(Search search)
{
    const LifeCycle *cycle = search.cycle;
    Round round = {.length = round_length(cycle), .weight = 1};
    double fading = discount_factor(cycle->maintenance_interval, search.discount);

    for (int in_round = 1; search.stretch.index <= MAX_MAINTENANCES; in_round++) {
        double failures = search_stretch(&search);
        if (isnan(failures))
            return search.best;
        round.cost += cost_of(round.weight,
                              search.stretch.opening_cost + cost_of(cycle->failure_cost, failures));
        round.weight *= fading;
        round.least_age = fmin(round.least_age, search.stretch.age);
        stretch_advance(&search.stretch, cycle, search.discount, failures);
        if (in_round == round.length) {
            if (concluded(&search, &round))
                return search.best;
            round = (Round){round.length, search.stretch.age, search.stretch.age, 0, 1};
            in_round = 0;
        }
        /* From here on nothing counts, or nothing fits in a double. */
        if (search.stretch.weight == 0 && search.best.life < search.stretch.start)
            return search.best;
        if (search.stretch.weight == 0 ||
            search.stretch.start + cycle->maintenance_interval == INFINITY)
            break;
    }
    search.best.status = STATUS_AT_LIMIT;
    return search.best;
}

static Search begin_search(const LifeModel *model, const LifeCycle *cycle, LifeLimits limits)
{
    Search search = {.model = model,
                     .cycle = cycle,
                     .discount = log1p(cycle->discount_rate),
                     .max_life = limits.max_life > 0 ? limits.max_life : INFINITY,
                     .max_age = INFINITY,
                     .course = hazard_course(model),
                     .stretch = FIRST_STRETCH,
                     .best = {.annual_cost = INFINITY}};
    if (limits.max_hazard > 0)
        search.max_age = last_age_within(model, &search.course, limits.max_hazard);
    return search;
}

ServiceLife optimal_service_life(const LifeModel *model, const LifeCycle *cycle, LifeLimits limits)
{
    const ServiceLife overflow = {STATUS_NOT_CONVERGED, NAN, NAN, NAN, NAN};
    Search search = begin_search(model, cycle, limits);
    if (!(turnover_cost(cycle) > 0 && turnover_cost(cycle) < INFINITY))
        return overflow;
    if (search.max_age == 0)
        return (ServiceLife){STATUS_INFEASIBLE, NAN, NAN, NAN, NAN};

    ServiceLife best = walk(search);
    /* The limit also decides when it leaves only a worse local minimum, short of the limit. */
    if (best.status == STATUS_OK && search.max_age < INFINITY) {
        search.max_age = INFINITY;
        if (walk(search).annual_cost < best.annual_cost * (1 - 1e-10))
            best.status = STATUS_CONSTRAINED;
    }
    best.annual_cost += cycle->operating_cost;
    if (!isnan(best.equivalent_age))
        best.hazard = model_hazard(model, best.equivalent_age);
    return isfinite(best.annual_cost) && best.life > 0 ? best : overflow;
}
