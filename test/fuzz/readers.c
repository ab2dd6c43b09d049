/*
 * A libFuzzer target for the text and binary readers of life_model and life_sample; FUZZ_READER
 * names one. An input must be refused cleanly, or give a valid value that survives both round
 * trips. An accepted sample must also be fitted without a fault.
 */
#include "backend.h"

#include "lib/stringinfo.h"

#include <gsl/gsl_errno.h>

#include "core/life/fitting/fit.h"
#include "pg/life/life_model_type.h"
#include "pg/life/life_sample_type.h"
#include "target.h"

Datum reliamaint_life_model_in(PG_FUNCTION_ARGS), reliamaint_life_model_out(PG_FUNCTION_ARGS),
    reliamaint_life_model_recv(PG_FUNCTION_ARGS), reliamaint_life_model_send(PG_FUNCTION_ARGS),
    reliamaint_life_sample_in(PG_FUNCTION_ARGS), reliamaint_life_sample_out(PG_FUNCTION_ARGS),
    reliamaint_life_sample_recv(PG_FUNCTION_ARGS), reliamaint_life_sample_send(PG_FUNCTION_ARGS);

typedef struct Type {
    PGFunction in, out, receive, send;
    void (*check)(Datum value);
} Type;

static void check_model(Datum value)
{
    LifeModel model = model_from_datum(value);
    REQUIRE(model_is_valid(&model));
}

static void check_fit(const LifeSample *sample)
{
    FitOptions options = DEFAULT_FIT_OPTIONS;
    options.family = sample->count % FAMILY_COUNT;
    LifeFit fit = fit_life(sample, options);
    REQUIRE(fit.status != STATUS_OK ||
            (model_is_valid(&fit.model) && isfinite(fit.log_likelihood) &&
             fit.scale.lower <= fit.scale.value && fit.scale.value <= fit.scale.upper));
}

static void check_sample(Datum value)
{
    LifeSample sample = sample_from_datum(value);
    REQUIRE(sample.count > 0);
    for (size_t i = 0; i < sample.count; i++) {
        Observation seen = sample_get(&sample, i);
        REQUIRE(seen.entry >= 0 && seen.entry <= seen.age && isfinite(seen.age));
        REQUIRE(seen.weight > 0 && seen.weight <= MAX_WEIGHT);
        REQUIRE(seen.found_failed == 0 || (seen.failed && seen.found_failed > seen.age));
        REQUIRE(i == 0 || sample_get(&sample, i - 1).age <= seen.age);
    }
    if (sample.count <= 8)
        check_fit(&sample);
}

static const Type model_type = {reliamaint_life_model_in, reliamaint_life_model_out,
                                reliamaint_life_model_recv, reliamaint_life_model_send,
                                check_model};
static const Type sample_type = {reliamaint_life_sample_in, reliamaint_life_sample_out,
                                 reliamaint_life_sample_recv, reliamaint_life_sample_send,
                                 check_sample};

static const Type *type;
static bool is_binary;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    (void)argc, (void)argv;
    const char *reader = getenv("FUZZ_READER");
    REQUIRE(reader);
    type = strstr(reader, "life_model") ? &model_type : &sample_type;
    is_binary = strstr(reader, "binary");
    gsl_set_error_handler_off();
    return 0;
}

static int read_text(const void *data, size_t size, Datum *value)
{
    char *text = memcpy(palloc(size + 1), data, size);
    text[size] = '\0';
    return backend_call(type->in, CStringGetDatum(text), value);
}

static int read_binary(const void *data, size_t size, Datum *value)
{
    StringInfoData message = {.data = memcpy(palloc(size), data, size), .len = (int)size};
    return backend_call(type->receive, PointerGetDatum(&message), value);
}

static bool has_same_bytes(Datum left, Datum right)
{
    return VARSIZE(DatumGetPointer(left)) == VARSIZE(DatumGetPointer(right)) &&
           memcmp(DatumGetPointer(left), DatumGetPointer(right), VARSIZE(DatumGetPointer(left))) ==
               0;
}

static void check_round_trips(Datum value)
{
    Datum written, again;
    REQUIRE(backend_call(type->out, value, &written) == 0);
    const char *text = DatumGetCString(written);
    REQUIRE(read_text(text, strlen(text), &again) == 0 && has_same_bytes(value, again));

    REQUIRE(backend_call(type->send, value, &written) == 0);
    const bytea *bytes = (const bytea *)DatumGetPointer(written);
    REQUIRE(read_binary(VARDATA(bytes), VARSIZE(bytes) - VARHDRSZ, &again) == 0 &&
            has_same_bytes(value, again));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Datum value;
    int error = is_binary ? read_binary(data, size, &value) : read_text(data, size, &value);
    if (error == 0) {
        type->check(value);
        check_round_trips(value);
    } else {
        REQUIRE(error == ERRCODE_PROGRAM_LIMIT_EXCEEDED ||
                error == (is_binary ? ERRCODE_INVALID_BINARY_REPRESENTATION
                                    : ERRCODE_INVALID_PARAMETER_VALUE));
    }
    backend_reset();
    return 0;
}
