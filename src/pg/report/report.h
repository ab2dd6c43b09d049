/* The results that a report shows, and its sections. */
#ifndef RELIAMAINT_PG_REPORT_REPORT_H
#define RELIAMAINT_PG_REPORT_REPORT_H

#include "pg/fleet/call.h"
#include "pg/report/chart.h"

typedef struct Report {
    StringInfo page;
    FleetCall *call;
    Horizon horizon;
    Strategy strategy;
    PlanObjective objective;
    double budget;
    Ranking ranking;
    FleetPlan plan;
    uint32_t *class_order; /* by the total risk of their assets */
    int shown_classes;     /* the first so many of those */
} Report;

void write_ranking(const Report *report);
void write_plan(const Report *report);
void write_forecast(const Report *report);
void write_classes(const Report *report);

static inline AssetClass *shown_class(const Report *report, int place)
{
    return &report->call->fleet.classes[report->class_order[place]];
}

#endif
