/* Why a device is due for a test when it is, in plain sentences. */
#ifndef RELIAMAINT_PG_FLEET_DEVICES_TEST_REASON_H
#define RELIAMAINT_PG_FLEET_DEVICES_TEST_REASON_H

#include "core/fleet/decide/devices/due.h"

/* The target is NaN when there is none. */
char *test_reason(int32_t as_of, const DueTest *due, double target);

#endif
