/* The kernel for any processor. Two lanes map onto SSE2 or NEON, or else onto plain arithmetic. */
#define LANES 2
#define LANE_TARGET
#include "core/life/fitting/exposure_kernel.h"

const ExposureKernel portable_kernel = {locate_batch, integrate_batch, add_powers};
