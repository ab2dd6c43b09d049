/* Fills a report straight from a fitted fleet, with a one-off plan. */
#ifndef RELIAMAINT_PG_REPORT_SOURCES_FROM_FLEET_H
#define RELIAMAINT_PG_REPORT_SOURCES_FROM_FLEET_H

#include "pg/fleet/call.h"
#include "pg/report/report.h"

typedef struct FleetSource {
    FleetCall *call;
    Horizon horizon;
    Strategy strategy;
    PlanObjective objective;
    double budget;
    Ranking ranking;
} FleetSource;

/* The ranking and the plan, and then all that is about classes and data. */
void decide_from_fleet(Report *report, FleetSource *source);
void describe_from_fleet(Report *report, const FleetSource *source);

#endif
