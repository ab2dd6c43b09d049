/* Rough Weibull lives, from which searches start. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_GUESSES_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_GUESSES_H

#include "core/life/fitting/search/form.h"

/* Some of the failures: those between two shares of them in order of age, or all the others. */
typedef struct Selection {
    double from;
    double to;
    bool is_inverted;
    double location; /* ages are counted from here */
} Selection;

#define ALL_FAILURES ((Selection){0, 1, false, 0})

typedef struct Guess {
    double log_shape;
    double log_scale_alone;  /* if only those units were of this kind */
    double log_scale_of_all; /* if every unit were */
    double share;            /* of those units in all */
} Guess;

/* The sample is in canonical order. */
Guess guess_weibull(const Frame *frame, const LifeSample *sample, Selection selection);

#endif
