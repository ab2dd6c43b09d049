/*
 * The likelihood can have several peaks. Climbs from scattered starts find most of them, and a
 * sweep of each factor's profile over its whole range finds the rest.
 *
 * A long history sends a sample of its assets ahead as a scout. Its peaks then replace the
 * scattered starts, and the sweeps skip what it rejects beyond doubt.
 */
#include "core/life/age_reduction/survey.h"

#include <math.h>

#include "core/support/host.h"

enum {
    MAX_SWEEPS = 4,
    FEW_STARTS = 4,
    /* A scout has about this much of each, or more. */
    SCOUT_STEPS = 2000,
    SCOUT_FAILURES = 300,
    SCOUT_ASSETS = 30
};

/* Tolerances on the log-likelihood. */
#define ROUGH 1e-4
#define FINE 1e-9
#define EXACT 0.0

static void append(PointList *list, const HistoryPoint *point)
{
    /* The room doubles at each power of 2. */
    if ((list->count & (list->count - 1)) == 0)
        list->points = host_resize(list->points, 2 * list->count + 1, sizeof *point);
    list->points[list->count++] = *point;
}

HistoryPoint climb_from(Survey *survey, const HistoryPoint *start, int held, double tolerance)
{
    HistoryPoint top = climb_likelihood(&survey->likelihood, start, held, tolerance);
    if (top.log_likelihood >= survey->best.log_likelihood - survey->plausible_fall)
        append(&survey->seen, &top);
    return top;
}

HistoryPoint profile_at(Survey *survey, HistoryPoint start, int kind, double angle,
                        double tolerance)
{
    slide_point(&start, survey->history->kind_count, kind, angle);
    return climb_from(survey, &start, kind, tolerance);
}

static void seek_peak(Survey *survey, const HistoryPoint *start)
{
    HistoryPoint top = climb_from(survey, start, HOLD_NOTHING, EXACT);
    if (top.log_likelihood > survey->best.log_likelihood)
        survey->best = top;
    for (size_t i = 0; i < survey->peaks.count; i++)
        if (fabs(survey->peaks.points[i].log_likelihood - top.log_likelihood) < ROUGH)
            return;
    append(&survey->peaks, &top);
}

/* Steps of square roots of primes spread the starts evenly, and the same way on every run. */
static void scatter(Survey *survey, int starts)
{
    static const int primes[MAX_KINDS] = {2,  3,  5,  7,  11, 13, 17, 19, 23, 29, 31,
                                          37, 41, 43, 47, 53, 59, 61, 67, 71, 73};
    int kinds = survey->history->kind_count;
    for (int i = 0; i < starts && !is_endless(&survey->best); i++) {
        HistoryPoint start = {.log_shape = i % 2 == 0 ? 0 : 1.5};
        for (int kind = 0; kind < kinds; kind++)
            start.angles[kind] = M_PI_2 * (i < 3 ? i / 2.0 : fmod(i * sqrt(primes[kind]), 1));
        seek_peak(survey, &start);
    }
}

/* Chance alone puts the truth this far below a sample's best less than once in a million times. */
static bool rejects(const Survey *scout, double log_likelihood)
{
    return log_likelihood < scout->best.log_likelihood - (15 + scout->history->kind_count);
}

/* Far below the best, only the lie of the land matters. A long history has a smooth one. */
static double sweep_tolerance(const Survey *survey, const HistoryPoint *last, int kind,
                              double angle)
{
    double fall = fmax(survey->best.log_likelihood - last->log_likelihood, 0);
    if (survey->history->count <= MANY_STEPS)
        return ROUGH + 1e-3 * fall;
    double bend = profile_trend(last, survey->history->kind_count, kind).curvature;
    return ROUGH + 0.05 * (fall + fmax(-bend, 0) * pow(angle - last->angles[kind], 2) / 2);
}

/* Follows one factor's profile from the best point to one end, and climbs from each rise. */
static void sweep(Survey *survey, const Survey *scout, int kind, int direction)
{
    HistoryPoint last = survey->best;
    double cell = last.angles[kind] / SWEEP_STEP;
    bool rose = false;
    for (int i = (int)(direction > 0 ? floor(cell) : ceil(cell)) + direction;
         i >= 0 && i <= SWEEP_STEPS; i += direction) {
        if (scout && rejects(scout, scout->heights[kind][i]))
            continue;
        double angle = M_PI_2 * i / SWEEP_STEPS;
        HistoryPoint next =
            profile_at(survey, last, kind, angle, sweep_tolerance(survey, &last, kind, angle));
        survey->heights[kind][i] = fmax(survey->heights[kind][i], next.log_likelihood);
        bool rises = next.log_likelihood > last.log_likelihood + FINE;
        if (rose && !rises)
            seek_peak(survey, &last);
        rose = rises;
        last = next;
    }
    if (rose)
        seek_peak(survey, &last);
}

/* scout may be NULL. */
static void sweep_all(Survey *survey, const Survey *scout)
{
    for (int round = 0; round < MAX_SWEEPS; round++) {
        double before = survey->best.log_likelihood;
        for (int kind = 0; kind < survey->history->kind_count; kind++) {
            if (is_endless(&survey->best))
                return;
            sweep(survey, scout, kind, -1);
            sweep(survey, scout, kind, 1);
        }
        if (!(survey->best.log_likelihood > before + ROUGH))
            return;
    }
}

static Survey new_survey(const History *history, double plausible_fall)
{
    Survey survey = {.history = history,
                     .likelihood = new_history_likelihood(history),
                     .best = {.log_likelihood = -INFINITY},
                     .plausible_fall = plausible_fall};
    for (int kind = 0; kind < MAX_KINDS; kind++)
        for (int i = 0; i <= SWEEP_STEPS; i++)
            survey.heights[kind][i] = NAN;
    return survey;
}

void free_survey(Survey *survey)
{
    free_history_likelihood(&survey->likelihood);
    host_free(survey->seen.points);
    host_free(survey->peaks.points);
}

/* False if the sample is no guide to the whole, as when a few odd assets outweigh all others. */
static bool follow_scout(Survey *survey, const History *sample)
{
    Survey scout = new_survey(sample, 0);
    scatter(&scout, FEW_STARTS);
    sweep_all(&scout, NULL);
    bool is_guide = scout.best.converged && !is_endless(&scout.best);
    if (is_guide) {
        for (size_t i = 0; i < scout.peaks.count; i++)
            if (!rejects(&scout, scout.peaks.points[i].log_likelihood))
                seek_peak(survey, &scout.peaks.points[i]);
        sweep_all(survey, &scout);
        HistoryPoint found = survey->best;
        measure_point(&scout.likelihood, &found);
        is_guide = found.converged && !rejects(&scout, found.log_likelihood);
    }
    free_survey(&scout);
    return is_guide;
}

static bool survey_by_scout(Survey *survey)
{
    const History *history = survey->history;
    double share =
        fmax(fmax((double)SCOUT_STEPS / history->count, SCOUT_FAILURES / history->failures),
             (double)SCOUT_ASSETS / history->asset_count);
    if (share > 0.25)
        return false;
    History sample = sample_of_history(history, share);
    bool is_done = 2 * sample.failures > SCOUT_FAILURES && follow_scout(survey, &sample);
    host_free(sample.steps);
    return is_done;
}

Survey survey_history(const History *history, double plausible_fall)
{
    Survey survey = new_survey(history, plausible_fall);
    if (!survey_by_scout(&survey)) {
        int kinds = history->kind_count < 5 ? history->kind_count : 5;
        scatter(&survey, FEW_STARTS + (history->count > MANY_STEPS ? 0 : 12 * kinds));
        sweep_all(&survey, NULL);
    }
    return survey;
}
