/* For compiling a solver more than once: for a constant size, or for a newer processor. */
#ifndef RELIAMAINT_CORE_NUMERIC_MARKOV_SPECIALISE_H
#define RELIAMAINT_CORE_NUMERIC_MARKOV_SPECIALISE_H

#include "core/support/host.h"

/* A search for a test interval solves a chain of this size dozens of times. */
#define HOT_STATES 9

#define SPECIALISED static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 10")

/* AVX has no fused multiply-add, so a function compiled with it gives the same bits, sooner. */
#ifdef __x86_64__
#define WITH_AVX __attribute__((target("avx")))
#define HAS_AVX __builtin_cpu_supports("avx")
#else
#define WITH_AVX
#define HAS_AVX false
#endif

/* A small chain is solved too quickly to need cancelling. */
SPECIALISED void poll_if_large(int states)
{
    if (states > HOT_STATES)
        host_poll();
}

#endif
