/*
 * A family as the general search sees it: one unknown for each of its parameters, in their order,
 * and free of the unit of time.
 */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_FORM_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_FORM_H

#include "core/life/fitting/search/expansion.h"
#include "core/life/fitting/time_axis.h"
#include "core/life/sample/sample.h"

/* The limits of the unknowns that are logarithms. A search that reaches one has run off. */
#define LOG_SHAPE_LIMIT 12.0
#define LOG_SCALE_LIMIT 150.0

enum {
    MAX_STARTS = 32,
    /* The unknown that a form with an edge adds to a Weibull shape and scale. */
    EDGE_UNKNOWN = 2
};

typedef struct Unknowns {
    double x[MAX_UNKNOWNS];
} Unknowns;

typedef struct Box {
    double lower[MAX_UNKNOWNS];
    double upper[MAX_UNKNOWNS];
} Box;

/* What the forms know about the whole sample. */
typedef struct Frame {
    TimeAxis axis;        /* logarithmic, from the failures' mean age */
    double first_failure; /* the least age by which a unit had failed */
    bool first_is_exact;
    bool has_intervals;
    bool has_late_entry;
    LifeModel simpler; /* the fit of the ridge solver, if is_simpler_known */
    bool is_simpler_known;
} Frame;

typedef struct Form {
    Box box;
    double longest_step;
    /* Whether the upper limit of EDGE_UNKNOWN, 0, gives a plain Weibull model. */
    bool has_edge;
    /* Whether that unknown is a location. The likelihood has a kink where it passes an age. */
    bool has_kinks;
    bool has_two_parts;
    /* The log-likelihood that two parts must gain over one Weibull life, to be more than chance. */
    double needed_gain;
    /* One unit's log-likelihood, with densities per reference age. */
    Expansion (*term)(const Frame *frame, const double *x, Observation seen);
    LifeModel (*model)(const Frame *frame, const double *x);
    /* Writes points to climb from, and counts them. */
    int (*starts)(const Frame *frame, const LifeSample *sample, Unknowns *starts);
    /*
     * Optional, for a likelihood that grows without limit toward a spike on single failures.
     * Narrows the box to the models near x that are no spike, and says whether x is one of those.
     */
    bool (*shun_spikes)(const Frame *frame, const LifeSample *sample, const double *x, Box *box);
    /* Optional: puts the parts in their usual order. */
    void (*arrange)(double *x);
} Form;

extern const Form gompertz_form, weibull3_form, limited_weibull_form, weibull_mixture_form,
    competing_weibull_form;

#endif
