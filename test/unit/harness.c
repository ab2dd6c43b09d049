/* Runs the tests of the source file named in the argument, or all of them. */
#include "harness.h"

#include <gsl/gsl_errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TESTS = 1000,
    MAX_REPORTED_FAILURES = 5
};

static struct {
    const char *file;
    const char *name;
    void (*run)(void);
} tests[MAX_TESTS];
static int test_count;
static long checks;
static long failures;
gsl_rng *test_rng;

void register_test(const char *file, const char *name, void (*run)(void))
{
    if (test_count == MAX_TESTS)
        abort();
    tests[test_count].file = file;
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

bool check_true(bool passed, const char *what, int line)
{
    checks++;
    if (!passed && ++failures <= MAX_REPORTED_FAILURES)
        printf("# line %d: %s\n", line, what);
    return passed;
}

bool check_near(double got, double expected, double tolerance, const char *what, int line)
{
    bool passed = got == expected ||
                  (isfinite(expected) && fabs(got - expected) <= tolerance * fabs(expected));
    if (!check_true(passed, what, line) && failures <= MAX_REPORTED_FAILURES)
        printf("#   got %.17g, expected %.17g\n", got, expected);
    return passed;
}

double random_between(double lower, double upper)
{
    return lower + (upper - lower) * gsl_rng_uniform_pos(test_rng);
}

double random_log_between(double lower, double upper)
{
    return exp(random_between(log(lower), log(upper)));
}

/* Sometimes exactly 1, where a hazard neither rises nor falls. */
static double random_shape(void)
{
    return random_between(0, 1) < 0.1 ? 1 : random_log_between(0.4, 12);
}

LifeModel random_model(double typical_life)
{
    return random_model_of(gsl_rng_uniform_int(test_rng, FAMILY_COUNT), typical_life);
}

LifeModel random_model_of(FamilyId family, double typical_life)
{
    double first = random_between(0, 1);
    double second = random_between(0, 1);
    switch (family) {
    case FAMILY_WEIBULL:
        return weibull_model(0.4 * pow(30, first), typical_life,
                             fmax(second - 0.5, 0) / typical_life);
    case FAMILY_GOMPERTZ:
        return (LifeModel){family, {pow(1e-3, first) / typical_life, 6 * second / typical_life}};
    case FAMILY_LOGNORMAL:
        return (LifeModel){family, {0.1 * pow(20, first), typical_life}};
    case FAMILY_WEIBULL3:
        return (LifeModel){family,
                           {random_shape(), typical_life * (1 - 0.9 * first),
                            typical_life * fmax(1.1 * second - 0.1, 0)}};
    case FAMILY_LIMITED_WEIBULL:
        return (LifeModel){family, {random_shape(), typical_life, fmin(1.1 - pow(1e-2, first), 1)}};
    case FAMILY_WEIBULL_MIXTURE:
        return (LifeModel){family,
                           {random_shape(), typical_life * pow(0.03, first), random_shape(),
                            typical_life, second}};
    case FAMILY_COMPETING_WEIBULL:
        return (LifeModel){
            family, {random_shape(), typical_life * pow(30, first), random_shape(), typical_life}};
    default:
        return (LifeModel){FAMILY_EXPONENTIAL, {1 / typical_life}};
    }
}

int main(int argc, char **argv)
{
    int number = 0;
    bool all_passed = true;
    gsl_set_error_handler_off();
    test_rng = gsl_rng_alloc(gsl_rng_mt19937);

    for (int i = 0; i < test_count; i++) {
        if (argc > 1 && !strstr(tests[i].file, argv[1]))
            continue;
        checks = failures = 0;
        gsl_rng_set(test_rng, 1);
        tests[i].run();
        host_free_all();
        bool passed = checks > 0 && failures == 0;
        all_passed &= passed;
        printf("%s %d - %s (%ld of %ld checks hold)\n", passed ? "ok" : "not ok", ++number,
               tests[i].name, checks - failures, checks);
    }
    printf("1..%d\n", number);
    gsl_rng_free(test_rng);
    return all_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
