/* A life_sample as a Datum, and the checks that every way of making one shares. */
#ifndef RELIAMAINT_PG_LIFE_LIFE_SAMPLE_TYPE_H
#define RELIAMAINT_PG_LIFE_LIFE_SAMPLE_TYPE_H

#include "pg/support/args.h"

#include "core/life/sample/sample.h"

#define SAMPLE_FORMAT_VERSION 1
#define SAMPLE_TEXT_PREFIX "v" CppAsString2(SAMPLE_FORMAT_VERSION) ":"

/* Rows times width. So many still fit a text form of 1 GB, which pg_dump needs. */
#define MAX_SAMPLE_NUMBERS 40000000
/* What an aggregate may hold while it runs. */
#define MAX_COLLECTED_ROWS 500000000

/* A view of the stored rows, in canonical order. It must not be changed. */
LifeSample sample_from_datum(Datum datum);

static inline LifeSample arg_sample(Args *args)
{
    Datum datum;
    return arg_datum(args, &datum) ? sample_from_datum(datum) : (LifeSample){0};
}

/* The canonical value. It reorders the sample's rows. */
Datum sample_datum(LifeSample *sample);
/* The same, for rows whose order must stay. */
Datum sample_datum_from_copy(const LifeSample *sample);
/* The rows as they are, for a parallel worker to hand over. sample_from_datum reads them. */
Datum unsorted_sample_datum(const LifeSample *sample);

char *sample_to_text(const LifeSample *sample);
/* Adds the text's observations to the sample. Returns NULL, or what is wrong with the text. */
const char *sample_from_text(const char *text, LifeSample *sample);

static inline char *order_problem(const char *name, double value, const char *earlier_name,
                                  double earlier)
{
    return psprintf("%s must be at least %s (%s), but is %s", name, earlier_name,
                    number_text(earlier), number_text(value));
}

/* Raises that problem, with SQLSTATE 22023. */
void reject_order(const char *name, double value, const char *earlier_name, double earlier)
    __attribute__((noreturn, cold));

static inline double check_weight(double weight)
{
    weight = check_number("weight", weight, RANGE_NON_NEGATIVE);
    if (unlikely(weight > MAX_WEIGHT))
        reject_size("weight", weight, MAX_WEIGHT);
    return weight;
}

/* A failure at an age, or a survivor. */
static inline Observation checked_observation(const char *age_name, double age, bool failed,
                                              double entry, double weight)
{
    age = check_number(age_name, age, RANGE_AGE);
    entry = check_number("entry_age", entry, RANGE_ENTRY_AGE);
    if (unlikely(age < entry))
        reject_order(age_name, age, "entry_age", entry);
    return (Observation){age, check_weight(weight), entry, 0, failed};
}

/* found_failed is Infinity for a survivor. */
Observation checked_inspection(double last_ok, double found_failed, double entry, double weight);

/* Adds a checked observation, unless its weight is 0. */
static inline void collect(LifeSample *sample, Observation seen)
{
    if (unlikely(sample->count >= MAX_COLLECTED_ROWS))
        reject_size("the number of observations held", sample->count + 1, MAX_COLLECTED_ROWS);
    if (likely(seen.weight > 0))
        sample_add(sample, seen);
}

#endif
