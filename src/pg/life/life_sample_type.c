/* Storage, input and output of life_sample. */
#include "pg/life/life_sample_type.h"

#include "libpq/pqformat.h"
#include "utils/memutils.h"

#include "core/support/host.h"
#include "pg/support/soft_error.h"

/* On disk. The number of rows follows from the size. */
typedef struct StoredSample {
    int32 varlena_header;
    uint16 version;
    uint16 width;
    float8 rows[FLEXIBLE_ARRAY_MEMBER];
} StoredSample;

/* What fits one value of 1 GB. */
#define MAX_HANDED_OVER_NUMBERS 130000000

void reject_order(const char *name, double value, const char *earlier_name, double earlier)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("%s", order_problem(name, value, earlier_name, earlier)),
            errhint("Were the arguments swapped, or the dates subtracted the wrong way round? "
                    "Both are ages, counted from the unit's installation."));
}

Observation checked_inspection(double last_ok, double found_failed, double entry, double weight)
{
    if (found_failed == INFINITY)
        return checked_observation("last_ok", last_ok, false, entry, weight);
    last_ok = check_number("last_ok", last_ok, RANGE_AGE);
    found_failed = check_number("found_failed", found_failed, RANGE_AGE_OR_INFINITE);
    entry = check_number("entry_age", entry, RANGE_AGE);
    if (found_failed < last_ok)
        reject_order("found_failed", found_failed, "last_ok", last_ok);
    if (found_failed < entry)
        reject_order("found_failed", found_failed, "entry_age", entry);
    return failure_between(last_ok, found_failed, entry, check_weight(weight));
}

static void *copy_numbers(void *to, const void *from, size_t count)
{
    const size_t step = 1 << 20;
    for (size_t done = 0, size = count * sizeof(float8); done < size; done += step) {
        CHECK_FOR_INTERRUPTS();
        memcpy((char *)to + done, (const char *)from + done, Min(step, size - done));
    }
    return to;
}

LifeSample sample_from_datum(Datum datum)
{
    const struct varlena *value = PG_DETOAST_DATUM(datum);
    StoredSample header;
    memcpy(&header, value, sizeof header);
    if (header.version != SAMPLE_FORMAT_VERSION || header.width < 1 || header.width > MAX_WIDTH)
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("this life_sample was written by a later version of reliamaint"));

    size_t numbers = (VARSIZE(value) - sizeof header) / sizeof(float8);
    void *rows = (char *)value + sizeof header;
    /* A worker's rows travel as bytea, which is aligned for less. */
    if ((uintptr_t)rows % ALIGNOF_DOUBLE != 0)
        rows = copy_numbers(palloc(numbers * sizeof(float8)), rows, numbers);
    return (LifeSample){.rows = rows, .count = numbers / header.width, .width = header.width};
}

static StoredSample *new_stored_sample(size_t count, int width)
{
    Size size = sizeof(StoredSample) + count * width * sizeof(float8);
    StoredSample *stored = palloc(size);
    SET_VARSIZE(stored, size);
    stored->version = SAMPLE_FORMAT_VERSION;
    stored->width = width;
    return stored;
}

static bool fits_limit(const char *what, double size, double limit, struct Node *errors)
{
    if (size > limit)
        errsave(errors, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("%s is %.15g, above a life_sample's limit of %.15g", what, size, limit));
    return size <= limit;
}

/* It reorders the rows. The result is 0 after a soft error. */
static Datum canonical_datum(LifeSample *sample, struct Node *errors)
{
    CanonicalSize size = sample_sort(sample);
    if (!fits_limit("the total weight of equal observations", size.heaviest, MAX_WEIGHT, errors) ||
        !fits_limit("the sample's size in numbers", (double)size.count * size.width,
                    MAX_SAMPLE_NUMBERS, errors))
        return (Datum)0;
    StoredSample *stored = new_stored_sample(size.count, size.width);
    sample_write_canonical(sample, size.width, stored->rows);
    return PointerGetDatum(stored);
}

Datum sample_datum(LifeSample *sample)
{
    return canonical_datum(sample, NULL);
}

Datum sample_datum_from_copy(const LifeSample *sample)
{
    LifeSample copy = *sample;
    size_t numbers = sample->count * sample->width;
    copy.rows = copy_numbers(host_resize(NULL, numbers, sizeof(float8)), sample->rows, numbers);
    Datum datum = sample_datum(&copy);
    host_free(copy.rows);
    return datum;
}

Datum unsorted_sample_datum(const LifeSample *sample)
{
    size_t numbers = sample->count * sample->width;
    if (numbers > MAX_HANDED_OVER_NUMBERS)
        reject_size("the sample's size in numbers", numbers, MAX_HANDED_OVER_NUMBERS);
    StoredSample *stored = new_stored_sample(sample->count, sample->width);
    copy_numbers(stored->rows, sample->rows, numbers);
    return PointerGetDatum(stored);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_in)
{
    LifeSample sample = sample_new();
    const char *problem = sample_from_text(PG_GETARG_CSTRING(0), &sample);
    if (problem) {
        errsave(fcinfo->context, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("invalid life_sample: %s", problem),
                errhint("Write it like \"" SAMPLE_TEXT_PREFIX " 3, 6+ * 100, (5, 7] from 2\", "
                        "or build it with life_sample_agg."));
        return (Datum)0;
    }
    return canonical_datum(&sample, fcinfo->context);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_out)
{
    LifeSample sample = sample_from_datum(PG_GETARG_DATUM(0));
    PG_RETURN_CSTRING(sample_to_text(&sample));
}

static void reject_binary(const char *problem) __attribute__((noreturn, cold));
static void reject_binary(const char *problem)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
            errmsg("invalid binary life_sample: %s", problem));
}

static Observation receive_observation(StringInfo message, int width)
{
    double row[MAX_WIDTH] = {0};
    for (int column = 0; column < width; column++)
        row[column] = pq_getmsgfloat8(message);
    Observation seen = row_read(row, width);
    bool is_interval = seen.failed && seen.found_failed > seen.age;
    if (!(seen.entry >= 0 && seen.entry <= seen.age && seen.age <= DBL_MAX && seen.weight > 0 &&
          seen.weight <= MAX_WEIGHT && seen.found_failed <= DBL_MAX &&
          (is_interval || seen.found_failed == 0)))
        reject_binary("an observation is out of range");
    /* Turns -0 into 0. */
    seen.entry += 0.0;
    seen.found_failed += 0.0;
    return seen;
}

/* A byte each for the version and the width, 32 bits for the number of rows, then the rows. */
SQL_FUNCTION_WITHOUT_GSL(life_sample_recv)
{
    StringInfo message = (StringInfo)PG_GETARG_POINTER(0);
    if (message->len - message->cursor < 6)
        reject_binary("it is too short");
    int version = pq_getmsgbyte(message);
    int width = pq_getmsgbyte(message);
    uint64 count = pq_getmsgint(message, 4);
    if (version != SAMPLE_FORMAT_VERSION || width < 1 || width > MAX_WIDTH)
        reject_binary("its format is unknown");
    if (count == 0 || count * width * sizeof(float8) > (uint64)(message->len - message->cursor))
        reject_binary("its length is wrong");

    LifeSample sample = sample_new();
    for (uint64 i = 0; i < count; i++) {
        host_poll_sometimes(i);
        collect(&sample, receive_observation(message, width));
    }
    return sample_datum(&sample);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_send)
{
    LifeSample sample = sample_from_datum(PG_GETARG_DATUM(0));
    StringInfoData message;
    pq_begintypsend(&message);
    pq_sendbyte(&message, SAMPLE_FORMAT_VERSION);
    pq_sendbyte(&message, sample.width);
    pq_sendint32(&message, sample.count);
    for (size_t i = 0; i < sample.count * sample.width; i++) {
        host_poll_sometimes(i);
        pq_sendfloat8(&message, sample.rows[i]);
    }
    PG_RETURN_BYTEA_P(pq_endtypsend(&message));
}
