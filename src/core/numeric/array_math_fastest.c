/* Prefers AVX2 with FMA, which only the functions compiled here use. */
#include "core/numeric/array_math.h"

#if defined(__x86_64__)
#define LANES 4
#define LANE_TARGET __attribute__((target("avx2,fma")))
#include "core/numeric/array_math_kernel.h"
#endif

const ArrayMath *array_math(void)
{
#if defined(__x86_64__)
    static const ArrayMath avx2 = {ARRAY_MATH_FUNCTIONS};
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &avx2;
#endif
    return &portable_array_math;
}
