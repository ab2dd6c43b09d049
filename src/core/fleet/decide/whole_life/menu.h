/* The plans that a schedule chooses from, posed as a problem of allocation. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_MENU_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_MENU_H

#include "core/fleet/decide/whole_life/commitments.h"
#include "core/numeric/allocation/allocation.h"

/* An asset that has a choice of plans, or committed work. */
typedef struct Candidate {
    uint32_t asset;
    const Commitment *commitment; /* or NULL */
    bool has_more_plans;          /* than were listed */
} Candidate;

/* Each of the problem's alternatives is a plan. */
typedef struct Offers {
    Allocation problem;
    Step *steps;
    uint32_t *step_starts; /* for each alternative, and one more */
    size_t count;
    size_t use_count;
} Offers;

typedef struct Menu {
    const Fleet *fleet;
    Planner *planner;
    Limits room;                                      /* after the committed work */
    int limit_of[RESOURCE_COUNT][MAX_SCHEDULE_YEARS]; /* -1 where there is none */
    Offers offers;
    Candidate *candidates; /* one for each group */
    double settled_cost;   /* of the other assets */
    bool is_complete;
    double bound; /* if it is not: on the candidates' cost, under any plans at all */
} Menu;

/* Where there are too many plans to list, it adds those that the limits' prices call for. */
Menu make_menu(const Fleet *fleet, Planner *planner, const Limits *limits);
void free_menu(Menu *menu);

/* For an array that grows by one item at a time. */
static inline void *with_room(void *items, size_t count, size_t size)
{
    return (count & (count - 1)) == 0 ? host_resize(items, 2 * count + 2, size) : items;
}

#endif
