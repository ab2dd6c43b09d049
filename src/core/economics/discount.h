/* Continuous discounting. `discount` is ln(1 + discount_rate): a cost at t counts e^(-discount t).
 */
#ifndef RELIAMAINT_CORE_ECONOMICS_DISCOUNT_H
#define RELIAMAINT_CORE_ECONOMICS_DISCOUNT_H

#include <math.h>

#include "core/life/model/life_model.h"
#include "core/numeric/scalar.h"

static inline double discount_factor(double time, double discount)
{
    return discount == 0 ? 1 : exp(-discount * time);
}

/* The present value of 1 per unit of time over a span, which may be infinite. */
double discounted_time(double span, double discount);

/* The present value over a span of a stream whose running total, from 0, is accrued(time). */
double present_value(RealFunction accrued, void *context, double span, double discount);

/* The expected failures over a span under minimal repair, each discounted to the span's start. */
double discounted_failures(const LifeModel *model, double age, double span, double discount);

/* The payment at the end of each year that repays 1. */
double capital_recovery_factor(double discount_rate, double years);

/* What is free costs nothing, even in infinite amounts. */
static inline double cost_of(double price, double amount)
{
    return price == 0 ? 0 : price * amount;
}

#endif
