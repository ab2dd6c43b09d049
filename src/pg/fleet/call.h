/* What every fleet function does first: read its leading arguments, then load and fit the fleet. */
#ifndef RELIAMAINT_PG_FLEET_CALL_H
#define RELIAMAINT_PG_FLEET_CALL_H

#include "pg/support/args.h"
#include "pg/register/register.h"

#include "core/fleet/decide/plan.h"
#include "core/fleet/decide/ranking.h"

typedef struct FleetCall {
    Args args; /* left after as_of, for the function's own arguments */
    Register source;
    Fleet fleet; /* its arrays may serve other calls too, so they must not change */
    const Fleet *unfitted;
    Issues issues;
    Row row;
    MemoryContext row_memory;
    size_t rows_written;
} FleetCall;

FleetCall *begin_fleet_call(FunctionCallInfo fcinfo);
/* The same for a function that returns a set. */
FleetCall *begin_fleet_set(FunctionCallInfo fcinfo);

/* False if a required argument is NULL. Raises the NOTICE, unless issues are being listed. */
bool open_fleet(FleetCall *call);

/* Between these two, whatever is allocated lasts only for the row. */
Row *begin_fleet_row(FleetCall *call);
void end_fleet_row(FleetCall *call);

double arg_horizon(Args *args, double fallback);
double arg_discount_rate(Args *args);
double arg_budget(Args *args);
Strategy arg_strategy(Args *args);
PlanObjective arg_objective(Args *args);

/* These raise 22023 when the register lacks what the choice needs. */
Ranking checked_ranking(const FleetCall *call, Horizon horizon, Strategy strategy);
FleetPlan checked_plan(const FleetCall *call, Horizon horizon, PlanObjective objective,
                       double budget);
void check_choices(const FleetCall *call, const char *purpose);
void check_options(const FleetCall *call, const char *purpose);

/* NULL for SOURCE_NONE. */
const char *source_word(Source source);
extern const char *const strategy_words[];

#endif
