/* Equality, ordering and hashing of life_sample. */
#include "pg/life/life_sample_type.h"

#include "common/hashfn.h"

#include "core/life/sample/order.h"
#include "core/support/host.h"
#include "pg/support/comparisons.h"

/* Equal data have equal bytes. */
static bool arguments_are_equal(FunctionCallInfo fcinfo)
{
    struct varlena *left = PG_GETARG_VARLENA_PP(0);
    struct varlena *right = PG_GETARG_VARLENA_PP(1);
    bool equal = VARSIZE_ANY_EXHDR(left) == VARSIZE_ANY_EXHDR(right) &&
                 memcmp(VARDATA_ANY(left), VARDATA_ANY(right), VARSIZE_ANY_EXHDR(left)) == 0;
    PG_FREE_IF_COPY(left, 0);
    PG_FREE_IF_COPY(right, 1);
    return equal;
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_eq)
{
    PG_RETURN_BOOL(arguments_are_equal(fcinfo));
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_ne)
{
    PG_RETURN_BOOL(!arguments_are_equal(fcinfo));
}

/* Like words in a dictionary, with the observations as letters. */
static int compare_samples(const LifeSample *left, const LifeSample *right)
{
    for (size_t i = 0; i < Min(left->count, right->count); i++) {
        host_poll_sometimes(i);
        Observation own = sample_get(left, i);
        Observation other = sample_get(right, i);
        int order = compare_observations(own, other);
        if (order != 0 || own.weight != other.weight)
            return order != 0 ? order : compare_doubles(own.weight, other.weight);
    }
    return (left->count > right->count) - (left->count < right->count);
}

static int compare_arguments(FunctionCallInfo fcinfo)
{
    /* A sort keeps whatever its comparisons leave allocated. */
    struct varlena *stored_left = PG_GETARG_VARLENA_P(0);
    struct varlena *stored_right = PG_GETARG_VARLENA_P(1);
    LifeSample left = sample_from_datum(PointerGetDatum(stored_left));
    LifeSample right = sample_from_datum(PointerGetDatum(stored_right));
    int order = compare_samples(&left, &right);
    PG_FREE_IF_COPY(stored_left, 0);
    PG_FREE_IF_COPY(stored_right, 1);
    return order;
}

SQL_ORDERING(life_sample, compare_arguments)

/*
 * The size and the first rows tell samples apart well enough, and quickly. Users' indexes and
 * partitions depend on the result.
 */
static uint64 hash_argument(FunctionCallInfo fcinfo, uint64 seed)
{
    struct varlena *stored = PG_GETARG_VARLENA_PP(0);
    uint32 size = VARSIZE_ANY_EXHDR(stored);
    uint64 hash =
        hash_bytes_extended((const unsigned char *)VARDATA_ANY(stored), Min(size, 1 << 20), seed);
    PG_FREE_IF_COPY(stored, 0);
    return (hash & ~(uint64)PG_UINT32_MAX) | hash_combine((uint32)hash, size);
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_hash)
{
    PG_RETURN_UINT32((uint32)hash_argument(fcinfo, 0));
}

SQL_FUNCTION_WITHOUT_GSL(life_sample_hash_extended)
{
    PG_RETURN_UINT64(hash_argument(fcinfo, PG_GETARG_INT64(1)));
}
