#include "core/life/model/hazard_course.h"

#include <float.h>
#include <stddef.h>

#include "core/numeric/scalar.h"

typedef struct Crossing {
    const LifeModel *model;
    double log_rate;
    double direction;
} Crossing;

static void extend_to(HazardCourse *course, const LifeModel *model, double age)
{
    const HazardPiece *before = course->count > 0 ? &course->pieces[course->count - 1] : NULL;
    double from = before ? before->to : 0;
    if (age > from)
        course->pieces[course->count++] = (HazardPiece){
            from, age, before ? before->last : model_hazard(model, 0), model_hazard(model, age)};
}

HazardCourse hazard_course(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    HazardCourse course;
    course.count = 0;
    double onset = model_onset(model);
    if (onset > 0) {
        extend_to(&course, model, onset);
        extend_to(&course, model, nextafter(onset, INFINITY));
    }
    double turns[MAX_HAZARD_TURNS];
    int count = family->turns ? family->turns(model->parameters, turns) : 0;
    for (int i = 0; i < count; i++)
        extend_to(&course, model, turns[i] < DBL_TRUE_MIN ? DBL_TRUE_MIN : turns[i]);
    extend_to(&course, model, INFINITY);
    return course;
}

/* Bounded, so that overflow at the ends of the range does not slow the root finder down. */
static double hazard_excess(double log_age, void *context)
{
    const Crossing *crossing = context;
    double excess = log(model_hazard(crossing->model, exp(log_age))) - crossing->log_rate;
    return crossing->direction * clamp(excess, -2000, 2000);
}

double piece_age_at_hazard(const LifeModel *model, const HazardPiece *piece, double rate)
{
    bool falls = piece->last < piece->first;
    if (falls ? rate >= piece->first : rate <= piece->first)
        return piece->from;
    if (falls ? rate <= piece->last : rate >= piece->last || !piece_climbs(piece))
        return piece->to;
    Crossing crossing = {model, log(rate), falls ? -1 : 1};
    double earliest = log(fmax(piece->from, DBL_TRUE_MIN));
    double latest = fmin(log(piece->to), LOG_LONGEST);
    if (hazard_excess(earliest, &crossing) >= 0)
        return piece->from;
    if (hazard_excess(latest, &crossing) < 0)
        return piece->to;
    double log_age = find_root(hazard_excess, &crossing, earliest, latest, DBL_EPSILON);
    return clamp(exp(log_age), piece->from, piece->to);
}

double last_age_within(const LifeModel *model, const HazardCourse *course, double rate)
{
    if (course->pieces[0].first > rate)
        return 0;
    for (const HazardPiece *piece = course->pieces; piece < course->pieces + course->count;
         piece++) {
        if (piece->last <= rate)
            continue;
        double age = piece_age_at_hazard(model, piece, rate);
        for (int bit = -52; bit <= 0 && age < INFINITY && model_hazard(model, age) > rate; bit++)
            age = fmax(age * (1 - ldexp(1, bit)), piece->from);
        return age;
    }
    return INFINITY;
}

HazardOutlook hazard_outlook(const LifeModel *model, const HazardCourse *course, double age)
{
    HazardOutlook outlook = {.lowest = INFINITY};
    for (const HazardPiece *piece = course->pieces; piece < course->pieces + course->count;
         piece++) {
        if (piece->to <= age)
            continue;
        bool rises = piece->last > piece->first;
        outlook.rises |= rises;
        outlook.falls |= piece->last < piece->first;
        double lowest = rises ? model_hazard(model, fmax(age, piece->from)) : piece->last;
        outlook.lowest = fmin(outlook.lowest, lowest);
    }
    return outlook;
}

double model_age_at_hazard(const LifeModel *model, double rate)
{
    HazardCourse course = hazard_course(model);
    const HazardPiece *opening = &course.pieces[0];
    if (rate < opening->first && opening->last >= opening->first &&
        rate < hazard_outlook(model, &course, 0).lowest)
        return 0;
    for (const HazardPiece *piece = opening; piece < opening + course.count; piece++)
        if (rate >= fmin(piece->first, piece->last) && rate <= fmax(piece->first, piece->last))
            return piece_age_at_hazard(model, piece, rate);
    return INFINITY;
}
