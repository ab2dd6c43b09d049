/*
 * Reads a function's arguments from left to right, and rejects wrong ones with SQLSTATE 22023.
 *
 * A NULL in a required argument sets `missing`; the function checks it once, after reading, and
 * returns NULL. An argument that is NULL or absent takes its fallback, so overloads can share code.
 * Read one argument per statement: C does not order the calls inside an initialiser or a call.
 */
#ifndef RELIAMAINT_PG_SUPPORT_ARGS_H
#define RELIAMAINT_PG_SUPPORT_ARGS_H

#include "pg/support/glue.h"

#include <float.h>

typedef struct Args {
    FunctionCallInfo fcinfo;
    int next;
    bool missing;
} Args;

typedef enum RangeHint {
    HINT_NONE,
    HINT_DATES_REVERSED,
    HINT_ENTRY_AGE,
    HINT_PERCENTAGE
} RangeHint;

/* Both ends are included. The wording completes "<name> must be ...". */
typedef struct Range {
    double lowest;
    double highest;
    const char *wording;
    RangeHint hint;
} Range;

#define RANGE_FINITE ((Range){-DBL_MAX, DBL_MAX, "finite", HINT_NONE})
#define RANGE_POSITIVE ((Range){DBL_TRUE_MIN, DBL_MAX, "finite and greater than 0", HINT_NONE})
#define RANGE_NON_NEGATIVE ((Range){0, DBL_MAX, "finite and at least 0", HINT_NONE})
#define RANGE_POSITIVE_OR_INFINITE ((Range){DBL_TRUE_MIN, INFINITY, "greater than 0", HINT_NONE})
#define RANGE_AGE ((Range){0, DBL_MAX, "finite and at least 0", HINT_DATES_REVERSED})
#define RANGE_ENTRY_AGE ((Range){0, DBL_MAX, "finite and at least 0", HINT_ENTRY_AGE})
#define RANGE_AGE_OR_INFINITE ((Range){0, INFINITY, "at least 0", HINT_DATES_REVERSED})
#define RANGE_FRACTION ((Range){0, 1, "between 0 and 1", HINT_PERCENTAGE})
#define RANGE_OPEN_FRACTION                                                                        \
    ((Range){DBL_TRUE_MIN, 1 - DBL_EPSILON / 2, "greater than 0 and less than 1", HINT_PERCENTAGE})

void reject_number(const char *name, double value, Range range) __attribute__((noreturn, cold));
/* SQLSTATE 54000: "<what> is <size>, above the limit of <limit>". */
void reject_size(const char *what, double size, double limit) __attribute__((noreturn, cold));

static inline bool in_range(double value, Range range)
{
    return value >= range.lowest && value <= range.highest;
}

static inline double check_number(const char *name, double value, Range range)
{
    if (unlikely(!in_range(value, range)))
        reject_number(name, value, range);
    return value + 0.0; /* turns -0 into 0 */
}

static inline Args args_begin(FunctionCallInfo fcinfo)
{
    return (Args){fcinfo, 0, false};
}

/* Takes the next argument; false when it is NULL or absent. */
static inline bool arg_datum_if_given(Args *args, Datum *datum)
{
    int index = args->next++;
    if (index >= args->fcinfo->nargs || args->fcinfo->args[index].isnull)
        return false;
    *datum = args->fcinfo->args[index].value;
    return true;
}

static inline bool arg_datum(Args *args, Datum *datum)
{
    bool given = arg_datum_if_given(args, datum);
    args->missing |= !given;
    return given;
}

static inline double arg_number(Args *args, const char *name, Range range)
{
    Datum datum;
    return arg_datum(args, &datum) ? check_number(name, DatumGetFloat8(datum), range) : NAN;
}

static inline double arg_number_or(Args *args, const char *name, Range range, double fallback)
{
    Datum datum;
    return arg_datum_if_given(args, &datum) ? check_number(name, DatumGetFloat8(datum), range)
                                            : fallback;
}

static inline bool arg_bool_or(Args *args, bool fallback)
{
    Datum datum;
    return arg_datum_if_given(args, &datum) ? DatumGetBool(datum) : fallback;
}

/* An int4. Below lowest it is a wrong argument; above limit it is too large (54000). */
int arg_count(Args *args, const char *name, int lowest, int limit);
int arg_count_or(Args *args, const char *name, int lowest, int limit, int fallback);

/* The index of an option word in a NULL-terminated list, whatever its case and outer spaces. */
int arg_choice_or(Args *args, const char *name, const char *const *choices, int fallback);
/* The same for a word from elsewhere. find_choice gives -1 where check_choice raises. */
int find_choice(const char *word, const char *const *choices);
int check_choice(const char *name, const char *word, const char *const *choices);
/* 'a', 'b' or 'c' */
char *list_choices(const char *const *choices);

/* A copy without outer white space, the no-break and ideographic spaces of exports included. */
char *trimmed(const char *word);

#endif
