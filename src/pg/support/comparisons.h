/* The functions behind a type's btree operator class. */
#ifndef RELIAMAINT_PG_SUPPORT_COMPARISONS_H
#define RELIAMAINT_PG_SUPPORT_COMPARISONS_H

#include "pg/support/glue.h"

#define SQL_COMPARISON(name, compare, test)                                                        \
    SQL_FUNCTION_WITHOUT_GSL(name)                                                                 \
    {                                                                                              \
        int order = compare(fcinfo);                                                               \
        PG_RETURN_BOOL(test);                                                                      \
    }

/* Defines <type>_cmp, _lt, _le, _ge and _gt from int compare(fcinfo). */
#define SQL_ORDERING(type, compare)                                                                \
    SQL_FUNCTION_WITHOUT_GSL(type##_cmp)                                                           \
    {                                                                                              \
        PG_RETURN_INT32(compare(fcinfo));                                                          \
    }                                                                                              \
    SQL_COMPARISON(type##_lt, compare, order < 0)                                                  \
    SQL_COMPARISON(type##_le, compare, order <= 0)                                                 \
    SQL_COMPARISON(type##_ge, compare, order >= 0)                                                 \
    SQL_COMPARISON(type##_gt, compare, order > 0)

#endif
