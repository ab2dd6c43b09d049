/* What a class's test records say, as life data on its hidden failures. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TEST_EVIDENCE_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TEST_EVIDENCE_H

#include "core/fleet/data/fleet.h"
#include "core/life/sample/sample.h"

/* A gap runs from when a device was known to work until its next test. */
typedef struct TestEvidence {
    size_t tests; /* a device's records of one day are one test */
    size_t found_failed;
    size_t gaps;
    size_t failed_gaps;
    double gap_years;
    double unexposed_years; /* the part of them in which a failure would have outlasted faults */
    LifeSample sample;      /* the gaps, by the age of the device */
    size_t revealed;
    double observed_years; /* in which those could have been recorded */
} TestEvidence;

TestEvidence gather_test_evidence(const Fleet *fleet, const AssetClass *asset_class);

#endif
