/* The failures of the units that follow one that cannot be repaired. */
#ifndef RELIAMAINT_CORE_ECONOMICS_SUCCESSORS_H
#define RELIAMAINT_CORE_ECONOMICS_SUCCESSORS_H

#include "core/economics/action_value.h"

/* Each successor starts new, and its hazard is factor times the unit's model's. */
typedef struct Succession {
    Unit unit;
    double factor;
    double chance; /* that the unit is there at all */
} Succession;

/* The unit's own prospect, with its successors' failures added. */
Prospect with_successors(Prospect own, const Succession *succession, Horizon horizon);

#endif
