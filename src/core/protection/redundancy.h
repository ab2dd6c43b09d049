/* A scheme of like channels that are tested together, of which some number must work. */
#ifndef RELIAMAINT_CORE_PROTECTION_REDUNDANCY_H
#define RELIAMAINT_CORE_PROTECTION_REDUNDANCY_H

#define MAX_CHANNELS 100

typedef struct Scheme {
    double hidden_rate; /* of one channel, common causes included */
    double revealed_rate;
    double repair_time; /* may be 0 */
    int channels;
    int needed;
    double common_cause_share;
} Scheme;

/* The mean over the settled cycle from one test to the next. An infinite interval means no tests.
 */
double redundant_unavailability(const Scheme *scheme, double test_interval);

#endif
