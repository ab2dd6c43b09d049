/* Unit and property tests of the core. A TEST registers itself and prints one TAP line. */
#ifndef RELIAMAINT_TEST_HARNESS_H
#define RELIAMAINT_TEST_HARNESS_H

#include <gsl/gsl_rng.h>
#include <stdbool.h>

#include "core/life/model/life_model.h"

void register_test(const char *file, const char *name, void (*run)(void));

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

/* Both return whether the check passed. A test that makes no check fails. */
bool check_true(bool passed, const char *what, int line);
bool check_near(double got, double expected, double tolerance, const char *what, int line);

#define CHECK(condition) check_true((condition), #condition, __LINE__)
/* Within a relative tolerance. NaN never passes. */
#define CHECK_NEAR(got, expected, tolerance)                                                       \
    check_near((got), (expected), (tolerance), #got, __LINE__)

/* Seeded afresh for each test. */
extern gsl_rng *test_rng;
double random_between(double lower, double upper);
double random_log_between(double lower, double upper);
/* A model of any family whose lives are about that long. */
LifeModel random_model(double typical_life);
LifeModel random_model_of(FamilyId family, double typical_life);

/* Frees what the core left to its host. */
void host_free_all(void);

#endif
