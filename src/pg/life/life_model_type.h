/* A life_model as a Datum. */
#ifndef RELIAMAINT_PG_LIFE_LIFE_MODEL_TYPE_H
#define RELIAMAINT_PG_LIFE_LIFE_MODEL_TYPE_H

#include "pg/support/args.h"
#include "pg/support/results.h"

#include "core/life/model/life_model.h"

#define MODEL_FORMAT_VERSION 1

/* On disk. Only the family's own parameters are stored. */
typedef struct StoredModel {
    int32 varlena_header;
    uint16 version;
    uint16 family;
    float8 parameters[MAX_MODEL_PARAMETERS];
} StoredModel;

static inline const StoredModel *stored_model(Datum datum)
{
    const StoredModel *stored = (const StoredModel *)DatumGetPointer(datum);
    if (unlikely(VARATT_IS_EXTENDED(stored)))
        stored = (const StoredModel *)PG_DETOAST_DATUM(datum);
    if (unlikely(stored->version != MODEL_FORMAT_VERSION || stored->family >= FAMILY_COUNT))
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("this life_model was written by a later version of reliamaint"));
    return stored;
}

static inline LifeModel model_from_datum(Datum datum)
{
    const StoredModel *stored = stored_model(datum);
    LifeModel model = {.family = stored->family};
    int count = life_families[model.family]->parameter_count;
    for (int i = 0; i < MAX_MODEL_PARAMETERS; i++)
        model.parameters[i] = i < count ? stored->parameters[i] : 0;
    return model;
}

static inline LifeModel arg_model(Args *args)
{
    Datum datum;
    return arg_datum(args, &datum) ? model_from_datum(datum) : (LifeModel){0};
}

Datum model_datum(const LifeModel *model);
/* NULL for a NULL pointer, and for a model whose parameters are out of range. */
void put_model(Row *row, const LifeModel *model);

Range parameter_range(ParameterKind kind);
/* The families' names by FamilyId, as a list of choices. */
const char *const *family_words(void);

char *model_to_text(const LifeModel *model);
/* Returns NULL, or what is wrong with the text. */
const char *model_from_text(const char *text, LifeModel *model);

#endif
