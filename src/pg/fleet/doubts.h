/* The issues that only the fit can find. */
#ifndef RELIAMAINT_PG_FLEET_DOUBTS_H
#define RELIAMAINT_PG_FLEET_DOUBTS_H

#include "pg/register/issues.h"

#include "core/fleet/model/fit.h"

void report_doubts(const Fleet *fleet, FactorDoubts doubts, Issues *issues);

#endif
