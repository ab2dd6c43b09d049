/* Where a model's hazard rises and where it falls. An optimiser searches each piece on its own. */
#ifndef RELIAMAINT_CORE_LIFE_MODEL_HAZARD_COURSE_H
#define RELIAMAINT_CORE_LIFE_MODEL_HAZARD_COURSE_H

#include <math.h>

#include "core/life/model/life_model.h"

/* Ages over which the hazard is monotone. It jumps over a piece that is one rounding error long. */
typedef struct HazardPiece {
    double from;
    double to;
    double first; /* the hazard at each end */
    double last;
} HazardPiece;

/* In order, from age 0 to Infinity. */
typedef struct HazardCourse {
    int count;
    HazardPiece pieces[MAX_HAZARD_TURNS + 3];
} HazardCourse;

HazardCourse hazard_course(const LifeModel *model);

/* Whether the hazard rises without a jump, so that a cost can have a turning point there. */
static inline bool piece_climbs(const HazardPiece *piece)
{
    return piece->last > piece->first && piece->to > nextafter(piece->from, INFINITY);
}

/* Where the hazard passes a rate; the nearer end of the piece if it does not. */
double piece_age_at_hazard(const LifeModel *model, const HazardPiece *piece, double rate);

/* The greatest age up to which the hazard never exceeds a rate. */
double last_age_within(const LifeModel *model, const HazardCourse *course, double rate);

/* What the hazard does from some age on. */
typedef struct HazardOutlook {
    bool rises;
    bool falls;
    double lowest;
} HazardOutlook;

HazardOutlook hazard_outlook(const LifeModel *model, const HazardCourse *course, double age);

#endif
