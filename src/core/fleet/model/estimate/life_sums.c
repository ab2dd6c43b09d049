#include "core/fleet/model/estimate/life_sums.h"

#include <string.h>

/* The cumulative hazard at an age, and its derivatives by the log shape and by the age. */
typedef struct Cumulative {
    double value;
    double by_shape;
    double by_shape_twice;
    double by_age;
    double by_age_and_shape;
    double by_age_twice;
} Cumulative;

LifeSums *new_life_sums(const Design *design, const double *x)
{
    LifeSums *sums = NEW_ARRAY(LifeSums, 1);
    sums->design = design;
    sums->x = x;
    sums->shape = exp(x[LOG_SHAPE]);
    sums->log_reference = log(design->reference_age);
    for (int period = 0; period <= design->calendar.count; period++)
        sums->period_levels[period] = period == 0 ? 1 : exp(x[period]);
    sums->slow_count = design->level - design->first_reduction;
    sums->first = NEW_ARRAY(double, design->level + sums->slow_count * (design->level + 1));
    sums->slow_terms = sums->first + design->level;
    sums->by_slow = sums->slow_terms + sums->slow_count;
    return sums;
}

void free_life_sums(LifeSums *sums)
{
    host_free(sums->first);
    host_free(sums);
}

/* A given model offers no derivative of its hazard. */
static double log_hazard_slope(const LifeModel *model, double age)
{
    double slope =
        log(model_hazard(model, age * 1.0001) / model_hazard(model, age * 0.9999)) / (2e-4 * age);
    return isfinite(slope) ? slope : 0;
}

static inline Cumulative cumulative_at(const LifeSums *sums, double age)
{
    Cumulative at = {0};
    if (age <= 0)
        return at;
    if (sums->design->is_given) {
        const LifeModel *model = &sums->design->asset_class->model;
        at.value = model_cumulative_hazard(model, age);
        if (sums->slopes.count > 0) {
            at.by_age = model_hazard(model, age);
            at.by_age_twice = at.by_age * log_hazard_slope(model, age);
        }
        return at;
    }
    /* The rate is 1 at the reference age whatever the shape, which stays finite as that nears 0. */
    double power = sums->shape * (log(age) - sums->log_reference);
    double scaled = sums->design->reference_age * exp(power);
    at.value = scaled / sums->shape;
    at.by_shape = at.value * (power - 1);
    at.by_shape_twice = at.by_shape * (power - 1) + at.value * power;
    if (sums->slopes.count > 0) {
        at.by_age = scaled / age;
        at.by_age_and_shape = at.by_age * power;
        at.by_age_twice = at.by_age * (sums->shape - 1) / age;
    }
    return at;
}

static Cumulative gain(const Cumulative *from, const Cumulative *to, double factor)
{
    return (Cumulative){factor * (to->value - from->value),
                        factor * (to->by_shape - from->by_shape),
                        factor * (to->by_shape_twice - from->by_shape_twice),
                        factor * (to->by_age - from->by_age),
                        factor * (to->by_age_and_shape - from->by_age_and_shape),
                        factor * (to->by_age_twice - from->by_age_twice)};
}

static void set_slow_terms(LifeSums *sums)
{
    const Design *design = sums->design;
    double *terms = sums->slow_terms;
    memcpy(terms, sums->slopes.by_reduction, design->reduction_count * sizeof *terms);
    terms += design->reduction_count;
    for (int f = 0; f < design->fleet->factor_count; f++) {
        if (!is_reading_in(design, f))
            continue;
        double value = sums->walk.readings[f];
        terms[TERM_LINEAR] = terms[TERM_LOGARITHM] = 0;
        terms[TERM_MISSING] = isnan(value) ? 1 : 0;
        if (!isnan(value))
            number_terms(scale_in(design, f), value, terms);
        terms += TERM_MISSING + 1;
    }
    sums->reading_log_rate = 0;
    for (int k = design->reduction_count; k < sums->slow_count; k++)
        sums->reading_log_rate += sums->slow_terms[k] * sums->x[design->first_reduction + k];
}

/* The age's own second derivatives are left out: they multiply a score, whose mean is 0. */
static void add_slow_piece(LifeSums *sums, int period, const Cumulative *piece)
{
    const Design *design = sums->design;
    for (int k = 0; k < sums->slow_count; k++) {
        double term = sums->slow_terms[k];
        if (term == 0)
            continue;
        bool moves_age = k < design->reduction_count;
        double *row = sums->by_slow + k * design->level;
        double slope = term * (moves_age ? piece->by_age : piece->value);
        sums->first[design->first_reduction + k] += slope;
        row[LOG_SHAPE] += term * (moves_age ? piece->by_age_and_shape : piece->by_shape);
        if (period > 0)
            row[period] += slope;
        for (int j = 0; j <= k; j++)
            row[design->first_reduction + j] += term * sums->slow_terms[j] *
                                                (moves_age                     ? piece->by_age_twice
                                                 : j < design->reduction_count ? piece->by_age
                                                                               : piece->value);
    }
}

static void add_piece(LifeSums *sums, int period, const Cumulative *piece)
{
    sums->expected += piece->value;
    sums->first[LOG_SHAPE] += piece->by_shape;
    sums->by_shape[LOG_SHAPE] += piece->by_shape_twice;
    if (period > 0) {
        sums->first[period] += piece->value;
        sums->by_shape[period] += piece->by_shape;
    }
    if (sums->slow_count > 0)
        add_slow_piece(sums, period, piece);
}

/* What failures add apart from their age. */
static void add_failures(LifeSums *sums, int period, double count, NewtonPoint *point)
{
    const Design *design = sums->design;
    sums->failures += count;
    point->value += count * (sums->reading_log_rate + (period > 0 ? sums->x[period] : 0));
    if (period > 0)
        point->gradient[period] += count;
    for (int k = design->reduction_count; k < sums->slow_count; k++)
        point->gradient[design->first_reduction + k] += count * sums->slow_terms[k];
}

static void add_exact_age(const LifeSums *sums, const Event *failure, NewtonPoint *point)
{
    const Design *design = sums->design;
    double count = failure->count;
    double age = age_on(&sums->walk, failure->day);
    double by_age = (sums->shape - 1) / age;
    if (design->is_given) {
        /* A failure that the model rules out says nothing of the unknowns. */
        point->value +=
            count * log(clamp(model_hazard(&design->asset_class->model, age), 1e-300, 1e300));
        by_age =
            design->reduction_count > 0 ? log_hazard_slope(&design->asset_class->model, age) : 0;
    } else {
        double log_age = log(age) - sums->log_reference;
        double power = sums->shape * log_age;
        point->value += count * (power - log_age);
        point->gradient[LOG_SHAPE] += count * power;
        *curvature_at(point, LOG_SHAPE, LOG_SHAPE) += count * power;
    }
    for (int k = 0; k < design->reduction_count; k++) {
        int unknown = design->first_reduction + k;
        double term = count * sums->slow_terms[k];
        point->gradient[unknown] += term * by_age;
        if (!design->is_given)
            *curvature_at(point, unknown, LOG_SHAPE) += term * sums->shape / age;
        for (int j = 0; j <= k; j++)
            *curvature_at(point, unknown, design->first_reduction + j) -=
                term * sums->slow_terms[j] * by_age / age;
    }
}

static void add_blurred_age(const Cumulative *window, double count, NewtonPoint *point)
{
    double slope = window->by_shape / window->value;
    point->value += count * log(window->value);
    point->gradient[LOG_SHAPE] += count * slope;
    *curvature_at(point, LOG_SHAPE, LOG_SHAPE) +=
        count * (window->by_shape_twice / window->value - slope * slope);
}

/*
 * Assets of one batch all grow older through a period, so a storm late in it, or commissioning
 * early in it, would pass for a steep shape. Until an asset is first maintained, the fit therefore
 * uses only the period of each failure, and the mean hazard over that.
 */
static void add_span(LifeSums *sums, double factor, NewtonPoint *point)
{
    const Design *design = sums->design;
    const Span *span = &sums->span;
    const Event *failure = span->failures;
    const Event *end = failure + span->failure_count;
    bool is_untouched = sums->walk.stretch.first_day == sums->walk.history.asset->installed;
    int32_t day = span->after;
    int period = period_of(&design->calendar, day + (span->until > day));
    Cumulative before = cumulative_at(sums, age_on(&sums->walk, day));
    sums->extent = period < sums->extent ? sums->extent : period + 1;
    do {
        int32_t last_day = design->calendar.last_days[period];
        int32_t until = span->until < last_day ? span->until : last_day;
        bool is_blurred =
            is_untouched && until > day && period > 0 && period <= design->blurred_periods;
        double count = 0;
        for (; failure < end && failure->day <= until; failure++) {
            host_poll_sometimes(end - failure);
            count += failure->count;
            if (!is_blurred)
                add_exact_age(sums, failure, point);
        }
        /* How a single life ends must not change the window that it is judged by. */
        int32_t window_end = is_blurred && !design->asset_class->repairable ? last_day : until;
        Cumulative after = cumulative_at(sums, age_on(&sums->walk, window_end));
        double share =
            window_end == until ? 1 : years_between(day, until) / years_between(day, window_end);
        Cumulative piece = gain(&before, &after, share * factor * sums->period_levels[period]);
        add_piece(sums, period, &piece);
        if (count > 0)
            add_failures(sums, period, count, point);
        if (count > 0 && is_blurred) {
            Cumulative window = gain(&before, &after, 1);
            add_blurred_age(&window, count, point);
        }
        before = after;
        day = until;
        period--;
    } while (day < span->until);
}

/* Carries the age's slopes past the maintenance that ends the present stretch. */
static void follow_maintenance(LifeSums *sums)
{
    const Design *design = sums->design;
    const Action *action = sums->walk.history.maintenance;
    const Wear *wear = &sums->walk.history.wear_before;
    if (!action || sums->walk.is_inside)
        return;
    int unknown = KNOWN_REDUCTION;
    for (int k = 0; k < design->reduction_count; k++)
        if (action == &design->asset_class->actions[design->actions[k]])
            unknown = k;
    age_slopes_apply(&sums->slopes,
                     age_change(wear->age - wear->since_maintenance, wear->since_maintenance,
                                1 - action->age_reduction, wear->maintenances, action->decay,
                                action->memory),
                     unknown);
}

void begin_asset(LifeSums *sums, const Asset *asset)
{
    spans_begin(&sums->walk, sums->design->fleet, asset);
    sums->has_span = spans_next(&sums->walk, &sums->span);
}

bool sum_next_life(LifeSums *sums, double factor, NewtonPoint *point)
{
    const Design *design = sums->design;
    if (!sums->has_span)
        return false;
    sums->failures = sums->expected = 0;
    sums->extent = sums->slow_count > 0 ? design->level : 1;
    memset(sums->first, 0,
           (design->level + sums->slow_count * (design->level + 1)) * sizeof(double));
    memset(sums->by_shape, 0, sizeof sums->by_shape);
    age_slopes_begin(&sums->slopes, design->reduction_count, 0);
    do {
        if (sums->slow_count > 0)
            set_slow_terms(sums);
        if (sums->span.until > sums->span.after || sums->span.failure_count > 0)
            add_span(sums,
                     sums->reading_log_rate == 0 ? factor : factor * exp(sums->reading_log_rate),
                     point);
        if (design->reduction_count > 0)
            follow_maintenance(sums);
        sums->has_span = spans_next(&sums->walk, &sums->span);
    } while (sums->has_span && !sums->span.starts_life);
    return true;
}

double sum_coming_year(LifeSums *sums, double *slopes)
{
    const Design *design = sums->design;
    double age = sums->walk.history.wear.age;
    Cumulative now = cumulative_at(sums, age);
    Cumulative later = cumulative_at(sums, age + 1);
    Cumulative year = gain(&now, &later, 1);
    set_slow_terms(sums);
    memset(slopes, 0, design->level * sizeof *slopes);
    slopes[LOG_SHAPE] = year.by_shape / year.value;
    for (int k = 0; k < sums->slow_count; k++)
        slopes[design->first_reduction + k] =
            sums->slow_terms[k] * (k < design->reduction_count ? year.by_age / year.value : 1);
    return year.value * exp(sums->reading_log_rate);
}
