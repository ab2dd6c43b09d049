/* The aggregates' state, a LifeSample: collecting rows, merging, and handing over from workers. */
#include "pg/life/life_sample_type.h"

#include "core/support/host.h"

static pg_noinline LifeSample *new_state(FunctionCallInfo fcinfo)
{
    MemoryContext lasting;
    if (!AggCheckCallContext(fcinfo, &lasting))
        elog(ERROR, "a life_sample support function was called outside an aggregate");
    MemoryContext caller = MemoryContextSwitchTo(lasting);
    LifeSample *sample = palloc(sizeof(LifeSample));
    *sample = sample_new();
    MemoryContextSwitchTo(caller);
    return sample;
}

/* It is made by the first row that counts, so it is NULL or holds a row. */
static inline LifeSample *state_of(FunctionCallInfo fcinfo)
{
    return unlikely(PG_ARGISNULL(0)) ? new_state(fcinfo) : (LifeSample *)PG_GETARG_POINTER(0);
}

static inline Datum unchanged_state(FunctionCallInfo fcinfo)
{
    fcinfo->isnull = PG_ARGISNULL(0);
    return PG_GETARG_DATUM(0);
}

static inline Datum state_with(FunctionCallInfo fcinfo, Observation seen)
{
    if (unlikely(seen.weight == 0))
        return unchanged_state(fcinfo);
    LifeSample *sample = state_of(fcinfo);
    collect(sample, seen);
    PG_RETURN_POINTER(sample);
}

/* Both kinds of aggregate take these after the state. The last two may be absent. */
enum {
    ARG_AGE = 1,
    ARG_OUTCOME,
    ARG_ENTRY_AGE,
    ARG_WEIGHT
};

static inline bool is_null(FunctionCallInfo fcinfo, int index)
{
    return index < PG_NARGS() && PG_ARGISNULL(index);
}

static inline double number_or(FunctionCallInfo fcinfo, int index, double fallback)
{
    return index < PG_NARGS() && !PG_ARGISNULL(index) ? PG_GETARG_FLOAT8(index) : fallback;
}

static inline bool has_failed(FunctionCallInfo fcinfo)
{
    return PG_NARGS() > ARG_OUTCOME ? PG_GETARG_BOOL(ARG_OUTCOME) : true;
}

static pg_noinline Datum add_any_row(FunctionCallInfo fcinfo)
{
    if (PG_ARGISNULL(ARG_AGE) || is_null(fcinfo, ARG_OUTCOME) || is_null(fcinfo, ARG_WEIGHT))
        return unchanged_state(fcinfo);
    return state_with(fcinfo,
                      checked_observation("age", PG_GETARG_FLOAT8(ARG_AGE), has_failed(fcinfo),
                                          number_or(fcinfo, ARG_ENTRY_AGE, 0),
                                          number_or(fcinfo, ARG_WEIGHT, 1)));
}

/* Runs for each row, so a plain valid row that has room takes a path with no call on it. */
SQL_FUNCTION_WITHOUT_GSL(life_sample_add)
{
    if (PG_NARGS() > ARG_ENTRY_AGE || PG_ARGISNULL(0) || PG_ARGISNULL(ARG_AGE) ||
        is_null(fcinfo, ARG_OUTCOME))
        return add_any_row(fcinfo);
    LifeSample *sample = (LifeSample *)PG_GETARG_POINTER(0);
    Observation seen = {
        .age = PG_GETARG_FLOAT8(ARG_AGE), .weight = 1, .failed = has_failed(fcinfo)};
    if (unlikely(!in_range(seen.age, RANGE_POSITIVE) || !sample_has_room(sample, seen)))
        return add_any_row(fcinfo);
    sample_append(sample, seen);
    PG_RETURN_POINTER(sample);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_add_inspection)
{
    /* A unit that was never seen working can still have been found failed. */
    double found_failed = number_or(fcinfo, ARG_OUTCOME, INFINITY);
    if ((PG_ARGISNULL(ARG_AGE) && found_failed == INFINITY) || is_null(fcinfo, ARG_WEIGHT))
        return unchanged_state(fcinfo);
    return state_with(fcinfo, checked_inspection(number_or(fcinfo, ARG_AGE, 0), found_failed,
                                                 number_or(fcinfo, ARG_ENTRY_AGE, 0),
                                                 number_or(fcinfo, ARG_WEIGHT, 1)));
}

static Datum state_with_all(FunctionCallInfo fcinfo, const LifeSample *more)
{
    LifeSample *sample = state_of(fcinfo);
    for (size_t i = 0; i < more->count; i++) {
        host_poll_sometimes(i);
        collect(sample, sample_get(more, i));
    }
    PG_RETURN_POINTER(sample);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_add_sample)
{
    if (PG_ARGISNULL(1))
        return unchanged_state(fcinfo);
    LifeSample more = sample_from_datum(PG_GETARG_DATUM(1));
    return state_with_all(fcinfo, &more);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_combine)
{
    if (PG_ARGISNULL(1))
        return unchanged_state(fcinfo);
    return state_with_all(fcinfo, (const LifeSample *)PG_GETARG_POINTER(1));
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_serialize)
{
    LifeSample *sample = (LifeSample *)PG_GETARG_POINTER(0);
    /* A few rows are quicker to send than to search for ties. */
    if (sample->count > 1024)
        sample_collapse_ties(sample);
    return unsorted_sample_datum(sample);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_deserialize)
{
    LifeSample *view = palloc(sizeof(LifeSample));
    *view = sample_from_datum(PG_GETARG_DATUM(0));
    PG_RETURN_POINTER(view);
}

/* Sorting a state that a fit shares would reorder the fit's sums, and move its last digit. */
SQL_FUNCTION_WITHOUT_GSL(life_sample_final)
{
    LifeSample *sample = (LifeSample *)PG_GETARG_POINTER(0);
    return AggStateIsShared(fcinfo) ? sample_datum_from_copy(sample) : sample_datum(sample);
}
