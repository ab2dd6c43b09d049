/* Choose one alternative from each group, at the least cost, within several limits at once. */
#ifndef RELIAMAINT_CORE_NUMERIC_ALLOCATION_PROBLEM_H
#define RELIAMAINT_CORE_NUMERIC_ALLOCATION_PROBLEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MAX_LIMITS 100
/* Amounts such as 0.1 and 0.2 must fit a limit of 0.3. */
#define LIMIT_ROUNDING 1e-12

/* An alternative uses each limit at most once. */
typedef struct Use {
    int32_t limit;
    double amount;
} Use;

typedef struct Alternative {
    double cost;
    uint32_t first_use;
    uint32_t use_count;
} Alternative;

/* Group g has the alternatives from starts[g] up to starts[g + 1]. Its first one uses nothing. */
typedef struct Allocation {
    size_t group_count;
    uint32_t *starts;
    Alternative *alternatives;
    Use *uses;
    int limit_count;
    double limits[MAX_LIMITS];
} Allocation;

/* What each limit has left. */
typedef struct Room {
    double left[MAX_LIMITS];
} Room;

static inline const Use *uses_of(const Allocation *problem, uint32_t alternative)
{
    return problem->uses + problem->alternatives[alternative].first_use;
}

static inline double priced_cost(const Allocation *problem, uint32_t alternative,
                                 const double *prices)
{
    const Use *uses = uses_of(problem, alternative);
    double cost = problem->alternatives[alternative].cost;
    for (uint32_t u = 0; u < problem->alternatives[alternative].use_count; u++)
        cost += prices[uses[u].limit] * uses[u].amount;
    return cost;
}

static inline bool fits(const Allocation *problem, uint32_t alternative, const Room *room)
{
    const Use *uses = uses_of(problem, alternative);
    for (uint32_t u = 0; u < problem->alternatives[alternative].use_count; u++)
        if (uses[u].amount > room->left[uses[u].limit])
            return false;
    return true;
}

/* A share of 1 takes the alternative's uses out of the room, and -1 gives them back. */
static inline void take(const Allocation *problem, uint32_t alternative, double share, Room *room)
{
    const Use *uses = uses_of(problem, alternative);
    for (uint32_t u = 0; u < problem->alternatives[alternative].use_count; u++)
        room->left[uses[u].limit] -= share * uses[u].amount;
}

#endif
