/*
 * A lifetime distribution. Code outside a family's own file knows it only through the hazard h
 * and its integral H. Ages may be infinite unless a comment says otherwise.
 */
#ifndef RELIAMAINT_CORE_LIFE_MODEL_LIFE_MODEL_H
#define RELIAMAINT_CORE_LIFE_MODEL_LIFE_MODEL_H

#include <stdbool.h>

#define MAX_MODEL_PARAMETERS 5
/* A mixture of two Weibull lives needs the most. */
#define MAX_HAZARD_TURNS 6

/* Searches and integrals run in the log of time, over every positive double. */
#define LOG_SHORTEST (-745.0)
#define LOG_LONGEST 709.78

/* Stored in users' tables: add at the end, and never renumber. */
typedef enum FamilyId {
    FAMILY_WEIBULL,
    FAMILY_EXPONENTIAL,
    FAMILY_GOMPERTZ,
    FAMILY_LOGNORMAL,
    FAMILY_WEIBULL3,
    FAMILY_LIMITED_WEIBULL,
    FAMILY_WEIBULL_MIXTURE,
    FAMILY_COMPETING_WEIBULL,
    FAMILY_COUNT
} FamilyId;

typedef struct LifeModel {
    FamilyId family;
    double parameters[MAX_MODEL_PARAMETERS];
} LifeModel;

typedef enum ParameterKind {
    PARAMETER_POSITIVE,
    PARAMETER_FINITE,
    PARAMETER_NON_NEGATIVE,
    PARAMETER_OPTIONAL,    /* at least 0, and 0 when left out */
    PARAMETER_SHARE,       /* above 0, and at most 1 */
    PARAMETER_PROPER_SHARE /* above 0, and below 1 */
} ParameterKind;

/* The two figures by which a life_fit describes a model. */
typedef struct ShapeAndScale {
    double shape;
    double scale;
} ShapeAndScale;

/* Every function takes the model's parameters. Those marked optional may be NULL. */
typedef struct Family {
    const char *name;
    int parameter_count;
    struct {
        const char *name;
        ParameterKind kind;
    } parameters[MAX_MODEL_PARAMETERS];
    double (*hazard)(const double *p, double age);
    /* H(age + span) - H(age) without cancellation, for a finite age and a positive span. */
    double (*hazard_over)(const double *p, double age, double span);
    /* Optional: by default they are the first two parameters. */
    ShapeAndScale (*shape_and_scale)(const double *p);
    /* Optional: the age up to which the hazard is 0. It may jump there. */
    double (*onset)(const double *p);
    /* Optional: writes the later ages where the hazard turns, in order, and counts them. */
    int (*turns)(const double *p, double *ages);
    /* Optional closed forms. They return NaN to leave a case to the numerical method. */
    double (*age_at_cumulative_hazard)(const double *p, double level);
    double (*remaining_life)(const double *p, double age);
} Family;

extern const Family weibull_family, exponential_family, gompertz_family, lognormal_family,
    weibull3_family, limited_weibull_family, weibull_mixture_family, competing_weibull_family;
extern const Family *const life_families[FAMILY_COUNT];

static inline LifeModel weibull_model(double shape, double scale, double base_rate)
{
    return (LifeModel){FAMILY_WEIBULL, {shape, scale, base_rate}};
}

static inline double model_hazard(const LifeModel *model, double age)
{
    return life_families[model->family]->hazard(model->parameters, age);
}

/* H(age + span) - H(age): the expected failures under minimal repair. The age is finite. */
static inline double model_hazard_over(const LifeModel *model, double age, double span)
{
    return span > 0 ? life_families[model->family]->hazard_over(model->parameters, age, span) : 0;
}

static inline double model_cumulative_hazard(const LifeModel *model, double age)
{
    return model_hazard_over(model, 0, age);
}

/* No unit fails up to this age. */
static inline double model_onset(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    return family->onset ? family->onset(model->parameters) : 0;
}

/* Whether every parameter is in its range. A fit can overflow one. */
bool model_is_valid(const LifeModel *model);

/* NaN for a model that has no finite, positive scale. */
ShapeAndScale model_shape_and_scale(const LifeModel *model);

/* The span after a finite age over which the hazard adds up to level; Infinity if it never does. */
double model_span_to_level(const LifeModel *model, double age, double level);

double model_quantile(const LifeModel *model, double probability);

/*
 * The first age where the hazard equals rate, or has jumped past it. If there is none: 0 when the
 * hazard starts above the rate and does not start by falling, else Infinity.
 */
double model_age_at_hazard(const LifeModel *model, double rate);

/* The integral over s in [0, span] of e^(-discount s) R(age + s) / R(age), for a finite age. */
double model_time_alive(const LifeModel *model, double age, double span, double discount);

double model_remaining_life(const LifeModel *model, double age);

#endif
