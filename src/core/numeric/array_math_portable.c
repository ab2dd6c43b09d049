/* For any processor. */
#define LANES 2
#define LANE_TARGET
#include "core/numeric/array_math_kernel.h"

const ArrayMath portable_array_math = {ARRAY_MATH_FUNCTIONS};
