/* Storage, input and output, and ordering of life_model. */
#include "pg/life/life_model_type.h"

#include "common/hashfn.h"
#include "libpq/pqformat.h"
#include "mb/pg_wchar.h"

#include "core/numeric/sort.h"
#include "pg/support/comparisons.h"
#include "pg/support/soft_error.h"

Datum model_datum(const LifeModel *model)
{
    int count = life_families[model->family]->parameter_count;
    StoredModel *stored = palloc(sizeof(StoredModel));
    SET_VARSIZE(stored, offsetof(StoredModel, parameters) + count * sizeof(float8));
    stored->version = MODEL_FORMAT_VERSION;
    stored->family = model->family;
    /* Adding 0 turns -0 into 0, so that equal models have equal bytes. */
    for (int i = 0; i < count; i++)
        stored->parameters[i] = model->parameters[i] + 0.0;
    return PointerGetDatum(stored);
}

void put_model(Row *row, const LifeModel *model)
{
    if (model && model_is_valid(model))
        put_datum(row, model_datum(model));
    else
        put_null(row);
}

Range parameter_range(ParameterKind kind)
{
    switch (kind) {
    case PARAMETER_POSITIVE:
        return RANGE_POSITIVE;
    case PARAMETER_FINITE:
        return RANGE_FINITE;
    case PARAMETER_SHARE:
        return (Range){DBL_TRUE_MIN, 1, "greater than 0 and at most 1", HINT_PERCENTAGE};
    case PARAMETER_PROPER_SHARE:
        return RANGE_OPEN_FRACTION;
    default:
        return RANGE_NON_NEGATIVE;
    }
}

const char *const *family_words(void)
{
    static const char *words[FAMILY_COUNT + 1];
    for (int i = 0; i < FAMILY_COUNT; i++)
        words[i] = life_families[i]->name;
    return words;
}

SQL_FUNCTION_WITHOUT_GSL(life_model_in)
{
    const char *input = PG_GETARG_CSTRING(0);
    LifeModel model;
    const char *problem = model_from_text(input, &model);
    if (problem) {
        errsave(fcinfo->context, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("invalid life_model \"%.*s\": %s",
                       pg_mbcliplen(input, (int)strlen(input), 200), input, problem),
                errhint("Write it like weibull(shape=2.5, scale=40)."));
        return (Datum)0;
    }
    return model_datum(&model);
}

SQL_FUNCTION_WITHOUT_GSL(life_model_out)
{
    LifeModel model = model_from_datum(PG_GETARG_DATUM(0));
    PG_RETURN_CSTRING(model_to_text(&model));
}

static void expect_bytes(StringInfo message, int count)
{
    if (message->len - message->cursor < count)
        ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
                errmsg("the binary life_model is too short"));
}

SQL_FUNCTION_WITHOUT_GSL(life_model_recv)
{
    StringInfo message = (StringInfo)PG_GETARG_POINTER(0);
    expect_bytes(message, 2);
    int version = pq_getmsgbyte(message);
    int family = pq_getmsgbyte(message);
    if (version != MODEL_FORMAT_VERSION || family >= FAMILY_COUNT)
        ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
                errmsg("unknown life_model format %d or family %d", version, family));

    LifeModel model = {.family = family};
    expect_bytes(message, life_families[family]->parameter_count * (int)sizeof(float8));
    for (int i = 0; i < life_families[family]->parameter_count; i++)
        model.parameters[i] = pq_getmsgfloat8(message);
    if (!model_is_valid(&model))
        ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
                errmsg("life_model %s has a parameter out of range", model_to_text(&model)));
    return model_datum(&model);
}

SQL_FUNCTION_WITHOUT_GSL(life_model_send)
{
    LifeModel model = model_from_datum(PG_GETARG_DATUM(0));
    StringInfoData message;
    pq_begintypsend(&message);
    pq_sendbyte(&message, MODEL_FORMAT_VERSION);
    pq_sendbyte(&message, model.family);
    for (int i = 0; i < life_families[model.family]->parameter_count; i++)
        pq_sendfloat8(&message, model.parameters[i]);
    PG_RETURN_BYTEA_P(pq_endtypsend(&message));
}

/* By family, then by parameters. It has no meaning beyond GROUP BY, DISTINCT and indexes. */
static int compare_arguments(FunctionCallInfo fcinfo)
{
    LifeModel left = model_from_datum(PG_GETARG_DATUM(0));
    LifeModel right = model_from_datum(PG_GETARG_DATUM(1));
    int order = (int)left.family - (int)right.family;
    for (int i = 0; order == 0 && i < MAX_MODEL_PARAMETERS; i++)
        order = compare_doubles(left.parameters[i], right.parameters[i]);
    return order;
}

SQL_ORDERING(life_model, compare_arguments)
SQL_COMPARISON(life_model_eq, compare_arguments, order == 0)
SQL_COMPARISON(life_model_ne, compare_arguments, order != 0)

SQL_FUNCTION_WITHOUT_GSL(life_model_hash)
{
    const struct varlena *stored = PG_GETARG_VARLENA_PP(0);
    return hash_any((const unsigned char *)VARDATA_ANY(stored), VARSIZE_ANY_EXHDR(stored));
}

SQL_FUNCTION_WITHOUT_GSL(life_model_hash_extended)
{
    const struct varlena *stored = PG_GETARG_VARLENA_PP(0);
    return hash_any_extended((const unsigned char *)VARDATA_ANY(stored), VARSIZE_ANY_EXHDR(stored),
                             PG_GETARG_INT64(1));
}
