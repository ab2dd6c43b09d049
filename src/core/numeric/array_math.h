/* Arithmetic on whole arrays, in the processor's vector instructions. `out` may be an input. */
#ifndef RELIAMAINT_CORE_NUMERIC_ARRAY_MATH_H
#define RELIAMAINT_CORE_NUMERIC_ARRAY_MATH_H

/* Arrays of this length are worth a call, and a dozen of them fit in the first-level cache. */
#define ARRAY_BATCH 256

typedef struct ArrayMath {
    /* ln(x / reference), for finite x >= 0 and a reference that is neither 0 nor subnormal. */
    void (*log_ratio)(double *out, const double *x, double reference, int count);
    /* e^(factor x); 0 where it would be subnormal. */
    void (*exp)(double *out, const double *x, double factor, int count);
    void (*multiply)(double *out, const double *x, const double *y, int count);
    /* out += factor x */
    void (*add_multiple)(double *out, const double *x, double factor, int count);
    double (*dot)(const double *x, const double *y, int count);
} ArrayMath;

extern const ArrayMath portable_array_math;
/* The fastest that this processor can run. */
const ArrayMath *array_math(void);

#endif
