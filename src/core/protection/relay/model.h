/* One relay's chain, set up once to be solved for many test intervals. */
#ifndef RELIAMAINT_CORE_PROTECTION_RELAY_MODEL_H
#define RELIAMAINT_CORE_PROTECTION_RELAY_MODEL_H

#include "core/numeric/markov/ladder.h"
#include "core/protection/relay/relay.h"

/* Its unit of time is the test's duration, so a search takes the same steps in any unit. */
typedef struct RelayModel {
    Testing testing;
    double rates[RELAY_STATES][RELAY_STATES];
    Ladder ladder; /* for periodic testing */
} RelayModel;

void relay_model_begin(RelayModel *model, const Relay *relay);
void relay_model_end(RelayModel *model);

double relay_model_unavailability(RelayModel *model, double interval);

/*
 * Under periodic testing: whether the state that an interval starts in changes no probability at
 * its end by more than the tolerance.
 */
bool relay_model_forgets(RelayModel *model, double interval, double tolerance);

#endif
