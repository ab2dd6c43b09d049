/*
 * Gompertz lives whose growth has either sign. With the reference age as the unit of time, the
 * unknowns are the log of the initial rate, and the growth.
 */
#include "core/life/fitting/likelihood.h"
#include "core/life/fitting/search/terms.h"
#include "core/life/model/mixing.h"

typedef struct Trend {
    double reference;
    Point at;
} Trend;

static Expansion log_hazard(const void *context, double from, double to)
{
    const Trend *trend = context;
    Point at = trend->at;
    if (from == to)
        return (Expansion){
            at.level + at.slope * (to / trend->reference), {1, to / trend->reference}, {0}};
    if (to == INFINITY && at.slope >= 0)
        return (Expansion){.value = INFINITY};
    /* A falling hazard rises on the axis turned round. */
    double way = at.slope < 0 ? -1 : 1;
    double highest = (at.slope < 0 ? -from : to) / trend->reference;
    Jet sum = log_linear_level((Point){at.level, way * at.slope}, highest,
                               (to - from) / trend->reference);
    return (Expansion){sum.value, {1, way * sum.slope}, {0, 0, sum.slope_slope}};
}

static Expansion term(const Frame *frame, const double *x, Observation seen)
{
    Trend trend = {frame->axis.reference, {x[0], x[1]}};
    return term_from_hazard(log_hazard, &trend, seen);
}

static LifeModel model(const Frame *frame, const double *x)
{
    double reference = frame->axis.reference;
    return (LifeModel){FAMILY_GOMPERTZ, {exp(x[0] - log(reference)), x[1] / reference}};
}

/* The level at which that growth expects as many failures as were seen. */
static Unknowns start_at(const Frame *frame, const LifeSample *sample, double growth)
{
    Trend trend = {frame->axis.reference, {0, growth}};
    double failures = 0;
    double log_expected = -INFINITY;
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        double end = fmax(seen.age, seen.found_failed);
        failures += seen.failed * seen.weight;
        if (end > seen.entry)
            log_expected =
                log_sum(log_expected, log(seen.weight) + log_hazard(&trend, seen.entry, end).value);
    }
    return (Unknowns){{log(failures) - log_expected, growth}};
}

static double earliest_age(const LifeSample *sample)
{
    double earliest = INFINITY;
    for (size_t i = 0; i < sample->count; i++) {
        Observation seen = sample_get(sample, i);
        double first = seen.entry > 0 ? seen.entry : seen.age > 0 ? seen.age : seen.found_failed;
        if (first > 0)
            earliest = fmin(earliest, first);
    }
    return earliest;
}

/* Without intervals the likelihood is concave, and has one peak at most. */
static int starts(const Frame *frame, const LifeSample *sample, Unknowns *points)
{
    static const double growths[] = {-1, 0, -0.3, -3, -10, -30, -100, 3, 30};
    int count = 0;
    for (size_t i = 0; i < (frame->has_intervals ? sizeof growths / sizeof *growths : 2); i++)
        points[count++] = start_at(frame, sample, growths[i]);
    /* The hazard may be spent long before the mean age, if the ages span many decades. */
    double spread = frame->axis.reference / frame->first_failure;
    for (int sixth = 1; sixth <= 6 && spread > 100; sixth++)
        points[count++] = start_at(frame, sample, -pow(spread, sixth / 6.0));
    /* Or before any age on record, which can beat every peak and leave no estimate. */
    if (frame->has_intervals && frame->has_late_entry)
        points[count++] =
            start_at(frame, sample, -fmin(3 * frame->axis.reference / earliest_age(sample), 1e100));
    const double *rising = frame->simpler.parameters;
    if (frame->is_simpler_known)
        points[count++] = (Unknowns){
            {log(rising[0]) + log(frame->axis.reference), rising[1] * frame->axis.reference}};
    return count;
}

const Form gompertz_form = {
    .box = {{-1500, -1e100}, {1500, 1e100}},
    .term = term,
    .model = model,
    .starts = starts,
};
