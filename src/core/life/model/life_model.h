/*
 * A lifetime distribution. Code outside a family's own file knows it only through the hazard h
 * and its integral H. Ages may be infinite unless a comment says otherwise.
 */
#ifndef RELIAMAINT_CORE_LIFE_MODEL_LIFE_MODEL_H
#define RELIAMAINT_CORE_LIFE_MODEL_LIFE_MODEL_H

#include <stdbool.h>

#define MAX_MODEL_PARAMETERS 3

/* Stored in users' tables: add at the end, and never renumber. */
typedef enum FamilyId {
    FAMILY_WEIBULL,
    FAMILY_EXPONENTIAL,
    FAMILY_GOMPERTZ,
    FAMILY_LOGNORMAL,
    FAMILY_COUNT
} FamilyId;

typedef struct LifeModel {
    FamilyId family;
    double parameters[MAX_MODEL_PARAMETERS];
} LifeModel;

typedef enum ParameterKind {
    PARAMETER_POSITIVE,
    PARAMETER_FINITE,
    PARAMETER_OPTIONAL /* at least 0, and 0 when left out */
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
    /* Optional: the age where a hazard that rises and then falls is highest. */
    double (*peak_age)(const double *p);
    /* Optional closed forms. They return NaN to leave a case to the numerical method. */
    double (*age_at_cumulative_hazard)(const double *p, double level);
    double (*remaining_life)(const double *p, double age);
} Family;

extern const Family weibull_family, exponential_family, gompertz_family, lognormal_family;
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

/* Whether every parameter is in its range. A fit can overflow one. */
bool model_is_valid(const LifeModel *model);

/* NaN for a model that has no finite, positive scale. */
ShapeAndScale model_shape_and_scale(const LifeModel *model);

/* The hazard is monotone on each side of this age, which is Infinity if it never turns. */
double model_peak_age(const LifeModel *model);

/* The span after a finite age over which the hazard adds up to level; Infinity if it never does. */
double model_span_to_level(const LifeModel *model, double age, double level);

double model_quantile(const LifeModel *model, double probability);

/*
 * The first age where the hazard equals rate. If there is none: 0 when the hazard starts above the
 * rate and does not fall, else Infinity.
 */
double model_age_at_hazard(const LifeModel *model, double rate);

/* The integral over s in [0, span] of e^(-discount s) R(age + s) / R(age), for a finite age. */
double model_time_alive(const LifeModel *model, double age, double span, double discount);

double model_remaining_life(const LifeModel *model, double age);

#endif
