/*
 * What the page says. sources/ fills it from a fitted fleet or from the generated views, and
 * sections/ writes it out. A figure that is not known is NaN, and a text is NULL.
 */
#ifndef RELIAMAINT_PG_REPORT_REPORT_H
#define RELIAMAINT_PG_REPORT_REPORT_H

#include "pg/support/glue.h"

#include "nodes/pg_list.h"

/* The most items that a source need supply. */
enum {
    MOST_JOBS = 2500,
    MOST_UNFUNDED = 100,
    MOST_PROGRAMMES = 12,
    MOST_RANKED = 15,
    MOST_BREAKDOWNS = 4,
    MOST_GROUPS = 30,
    MOST_OVERDUE = 40,
    MOST_EFFECTS = 30,
    MOST_CLASSES = 20
};

/* The first few of something, and how many there are in all. */
typedef struct Excerpt {
    List *items;
    double total;
} Excerpt;

typedef struct AssetName {
    const char *id;
    const char *asset_class;
    const char *place; /* its value in the first carried column */
} AssetName;

typedef struct Estimate {
    double value;
    double lower;
    double upper;
} Estimate;

typedef struct Job {
    AssetName asset;
    const char *action;
    double year;     /* when a schedule does it */
    double due_year; /* when it would be done with no limits */
    double cost;
    double worth; /* a schedule's cost of delay, or the risk that a one-off plan's job removes */
    bool committed;
    bool second_best; /* the limits leave no room for the action that is due */
    const char *causes;
} Job;

/* The funded jobs of one action on one class. */
typedef struct Programme {
    const char *asset_class;
    const char *action;
    double jobs;
    double cost;
} Programme;

typedef struct PlanYear {
    const char *starts_on;
    double budget;
    double jobs;
    double spend;
    double backlog;
    Estimate failures;
    double risk;
    double idle_risk; /* with no work at all */
} PlanYear;

/* The totals over the plan's period at one level of spending. */
typedef struct Scenario {
    double budget_factor; /* times the user's budget; infinite for no limit */
    double jobs;
    double spend;
    double failures;
    double risk;
    double backlog; /* at the end of a schedule */
} Scenario;

typedef enum PlanKind {
    NO_PLAN,
    ONE_OFF_PLAN,
    YEARLY_SCHEDULE
} PlanKind;

typedef struct Decision {
    PlanKind kind;
    const char *objective; /* of a one-off plan */
    double budget;         /* for the whole period; infinite for no limit */
    bool limits_crews;
    double discount_rate;
    double saving; /* of a one-off plan: the risk that it removes, less its cost */
    double gap;    /* the share by which another choice might do better; 0 if none can */
    Scenario chosen;
    Scenario idle;
    List *scenarios;    /* of Scenario, by budget, with those two among them */
    List *years;        /* of PlanYear, for a schedule */
    Excerpt programmes; /* the dearest first */
    Excerpt jobs;       /* by year, and then by worth */
    Excerpt unfunded;   /* of Job: due, on assets that get no work at all */
    double unfunded_cost;
} Decision;

/* Its action comes from the decision, so that the page never gives two. */
typedef struct RankedLine {
    AssetName asset;
    double age;
    double failures;
    double risk;
    const char *action;
    double year;
    bool funded;
    const char *causes;
} RankedLine;

typedef struct AssetGroup {
    const char *name;
    double assets;
    double risk;
    double spend;
} AssetGroup;

typedef struct Breakdown {
    const char *column;
    Excerpt groups; /* by risk */
} Breakdown;

typedef struct OverdueTest {
    AssetName asset;
    const char *last_tested_on;
    const char *due_on;
    double days_overdue;
    double failed_now_probability;
} OverdueTest;

typedef struct Testing {
    double devices;
    double due_within_a_year; /* and not yet overdue */
    Excerpt overdue;          /* the longest overdue first */
} Testing;

typedef struct Driver {
    const char *asset_class;
    const char *factor;
    const char *level;
    double assets;
    double failures;
    Estimate ratio;
} Driver;

typedef struct MethodScore {
    const char *method;
    double caught_share;
} MethodScore;

typedef struct PastForecast {
    const char *made_on;
    Estimate predicted;
    double actual;
} PastForecast;

typedef struct DataIssue {
    const char *severity;
    const char *relation;
    const char *problem;
    double count;
    const char *example;
    const char *treatment;
    const char *remedy;
} DataIssue;

typedef struct ForecastYear {
    Estimate failures;
    double cost;
} ForecastYear;

/* A row of fleet_curves. */
typedef struct CurvePoint {
    double age;
    double hazard;
    double failures;
    double exposure_years;
    double annual_cost;
} CurvePoint;

typedef struct ClassLine {
    const char *name;
    const char *source; /* given, fitted or pooled; NULL with no model */
    double in_service;
    double failures;
    Estimate shape;
    double scale;
    double economic_life; /* infinite where replacing by age does not pay */
    List *curve;          /* of CurvePoint, evenly spaced */
    List *forecast;       /* of ForecastYear */
} ClassLine;

typedef struct Report {
    const char *schema; /* of the views, quoted; NULL if the page comes straight from a fit */
    const char *title;
    const char *currency;
    const char *as_of;
    const char *strategy;
    const char *place_column;
    double horizon;
    double discount_rate;
    bool has_costs;  /* without them, each failure counts as 1 */
    double failures; /* within the horizon, if nothing is done */
    double risk;
    Decision decision;
    Excerpt ranking;  /* of RankedLine; its total is the number of assets in service */
    List *breakdowns; /* of Breakdown */
    Testing testing;
    double effects;       /* how many were estimated */
    Excerpt drivers;      /* those whose bounds exclude 1, the highest first */
    List *method_scores;  /* the best first */
    List *past_forecasts; /* the earliest first */
    List *issues;         /* of DataIssue, the worst first */
    List *forecast;       /* of ForecastYear, for the whole fleet */
    Excerpt classes;      /* of ClassLine, by risk */
} Report;

/* The whole-life strategy names an action only when it is due. Others may name one at a loss. */
static inline bool names_only_due_work(const Report *report)
{
    return strcmp(report->strategy, "whole_life") == 0;
}

/* Appends a new, zeroed item to the list, and returns it. */
#define ADD_ITEM(list, Type) ((Type *)add_item(&(list), sizeof(Type)))

static inline void *add_item(List **list, size_t size)
{
    void *item = palloc0(size);
    *list = lappend(*list, item);
    return item;
}

#endif
