/* The kernel for x86-64 processors with AVX2 and FMA. Only its own functions use them. */
#include "core/life/fitting/exposure.h"

#if defined(__x86_64__)

#define LANES 4
#define LANE_TARGET __attribute__((target("avx2,fma")))
#include "core/life/fitting/exposure_kernel.h"

const ExposureKernel *avx2_kernel(void)
{
    static const ExposureKernel kernel = {locate_batch, integrate_batch, add_powers};
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &kernel : NULL;
}

#else

const ExposureKernel *avx2_kernel(void)
{
    return NULL;
}

#endif
