/* The highest peak of a likelihood that may have several, found by climbing from many starts. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_PEAKS_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_PEAKS_H

#include "core/life/fitting/search/peak.h"

/* The highest first, without spikes and without those far below it. */
typedef struct Peaks {
    int count;
    Peak items[MAX_STARTS];
} Peaks;

/* Keeps at least the peaks within `drop` of the highest log-likelihood. */
void find_peaks(const Surface *surface, double drop, Peaks *peaks);

#endif
