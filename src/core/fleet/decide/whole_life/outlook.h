/* A fleet's coming years under a schedule. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_OUTLOOK_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_OUTLOOK_H

#include "core/fleet/decide/whole_life/schedule.h"
#include "core/fleet/model/prediction.h"

/* Every field adds up over classes. Those of a moment are for the year's end. */
typedef struct OutlookYear {
    double actions;
    double spend;
    double crew_days;
    double backlog; /* the cost of work that was due in the year, and was not done */
    CountForecast failures;
    double energy;
    bool knows_energy;
    double units; /* in service */
    double ages;  /* their sum, since each was new */
} OutlookYear;

/* Fills in the class's years. */
void class_outlook(const Fleet *fleet, Planner *planner, const Schedule *schedule,
                   const AssetClass *asset_class, int years, OutlookYear *outlook);

void add_outlook_year(OutlookYear *total, const OutlookYear *part);

#endif
