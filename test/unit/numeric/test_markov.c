#include <gsl/gsl_randist.h>
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/markov/markov.h"
#include "core/numeric/markov/passage.h"
#include "harness.h"

static int *shuffled_states(int n)
{
    int *order = NEW_ARRAY(int, n);
    for (int i = 0; i < n; i++)
        order[i] = i;
    gsl_ran_shuffle(test_rng, order, n, sizeof(int));
    return order;
}

static double *starting_in(int state, int n)
{
    double *probabilities = NEW_ARRAY(double, n);
    probabilities[state] = 1;
    return probabilities;
}

/* A ring, so that every state is reached, and some other moves. */
static double *random_rates(int n, double spread)
{
    double *rates = NEW_ARRAY(double, (size_t)n *n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            if (j == (i + 1) % n || gsl_rng_uniform(test_rng) < 0.3)
                rates[i * n + j] = random_log_between(1 / spread, spread);
    return rates;
}

TEST(the_steady_state_balances_every_state)
{
    for (int trial = 0; trial < 500; trial++) {
        int n = 2 + trial % 30;
        double *rates = random_rates(n, 1e8);
        double *p = NEW_ARRAY(double, n);
        int separate[2];
        CHECK(markov_steady_state(n, rates, p, separate));
        double total = 0;
        for (int i = 0; i < n; i++) {
            double in = 0, out = 0;
            for (int j = 0; j < n; j++) {
                in += i == j ? 0 : p[j] * rates[j * n + i];
                out += i == j ? 0 : p[i] * rates[i * n + j];
            }
            CHECK_NEAR(in, out, 1e-13);
            total += p[i];
        }
        CHECK_NEAR(total, 1, 1e-14);
    }
}

TEST(two_wells_keep_their_balance_across_a_barrier_beyond_double_range)
{
    enum {
        N = 201
    };
    for (int trial = 0; trial < 5; trial++) {
        int *at = shuffled_states(N);
        double *rates = NEW_ARRAY(double, (size_t)N *N);
        for (int i = 0; i + 1 < N; i++) {
            rates[at[i] * N + at[i + 1]] = i < N / 2 ? 1e-10 : 1;
            rates[at[i + 1] * N + at[i]] = i < N / 2 ? 1 : 1e-10;
        }
        rates[at[N / 2] * N + at[N / 2 + 1]] = 3;
        double p[N];
        int separate[2];
        CHECK(markov_steady_state(N, rates, p, separate));
        CHECK_NEAR(p[at[0]], 0.25 * (1 - 1e-10), 1e-13);
        CHECK_NEAR(p[at[N - 21]], 0.75e-200 * (1 - 1e-10), 1e-13);
    }
}

static bool *reachability(int n, const double *rates)
{
    bool *reaches = NEW_ARRAY(bool, (size_t)n *n);
    for (int i = 0; i < n * n; i++)
        reaches[i] = rates[i] > 0 || i / n == i % n;
    for (int via = 0; via < n; via++)
        for (int i = 0; i < n * n; i++)
            reaches[i] |= reaches[i / n * n + via] && reaches[via * n + i % n];
    return reaches;
}

TEST(exactly_the_states_that_all_others_reach_have_a_probability)
{
    int unique = 0;
    for (int trial = 0; trial < 4000; trial++) {
        int n = 1 + trial % 8;
        double *rates = NEW_ARRAY(double, (size_t)n *n);
        for (int i = 0; i < n * n; i++)
            rates[i] = gsl_rng_uniform(test_rng) < 0.25 ? random_log_between(1e-3, 1e3) : 0;
        const bool *reaches = reachability(n, rates);
        double p[8];
        int pair[2];
        if (!markov_steady_state(n, rates, p, pair)) {
            for (int j = 0; j < n; j++)
                CHECK(!(reaches[pair[0] * n + j] && reaches[pair[1] * n + j]));
            continue;
        }
        unique++;
        for (int j = 0; j < n; j++) {
            bool reached_by_all = true;
            for (int i = 0; i < n; i++)
                reached_by_all &= reaches[i * n + j];
            CHECK(reached_by_all ? p[j] > 0 : p[j] == 0);
        }
    }
    CHECK(unique > 1000 && unique < 3500);
}

/* Bit u of a state says whether unit u is down. */
static double *rates_of_units(int units, const double *failure, const double *repair)
{
    int n = 1 << units;
    double *rates = NEW_ARRAY(double, (size_t)n *n);
    for (int state = 0; state < n; state++)
        for (int u = 0; u < units; u++)
            rates[state * n + (state ^ (1 << u))] = state >> u & 1 ? repair[u] : failure[u];
    return rates;
}

TEST(independent_units_multiply_however_stiff_the_chain_and_long_the_time)
{
    enum {
        UNITS = 4
    };
    for (int trial = 0; trial < 1000; trial++) {
        double failure[UNITS], repair[UNITS];
        for (int u = 0; u < UNITS; u++) {
            failure[u] = random_log_between(1e-12, 1e3);
            repair[u] = random_log_between(1e-12, 1e6);
        }
        double time = random_log_between(1e-9, 1e16);
        double *p = starting_in(0, 1 << UNITS);
        CHECK(markov_transient(1 << UNITS, rates_of_units(UNITS, failure, repair), time, p));
        for (int state = 0; state < 1 << UNITS; state++) {
            double expected = 1;
            for (int u = 0; u < UNITS; u++) {
                double sum = failure[u] + repair[u];
                expected *= state >> u & 1 ? -failure[u] * expm1(-sum * time) / sum
                                           : (repair[u] + failure[u] * exp(-sum * time)) / sum;
            }
            CHECK_NEAR(p[state], expected, 1e-12);
        }
    }
}

TEST(a_long_line_of_states_is_poisson_far_into_both_tails)
{
    enum {
        N = 120
    };
    const double times[] = {1e-3, 0.5, 30, 500};
    for (int trial = 0; trial < 8; trial++) {
        double *rates = NEW_ARRAY(double, (size_t)N *N);
        for (int i = 0; i + 2 < N; i++)
            rates[i * N + i + 1] = 1;
        /* A state that is never entered makes the chain stiff, or not. */
        rates[(N - 1) * N] = trial % 2 ? 1e9 : 1;
        double time = times[trial / 2];
        double *p = starting_in(0, N);
        CHECK(markov_transient(N, rates, time, p));
        double expected = exp(-time);
        for (int k = 0; k + 2 < N && expected > 1e-280; k++) {
            CHECK_NEAR(p[k], expected, 1e-11);
            expected *= time / (k + 1);
        }
    }
}

TEST(the_transient_solution_ends_in_the_steady_state)
{
    for (int trial = 0; trial < 200; trial++) {
        int n = 2 + trial % 20;
        double *rates = random_rates(n, 1e4);
        double *steady = NEW_ARRAY(double, n);
        double *p = starting_in(trial % n, n);
        int separate[2];
        CHECK(markov_steady_state(n, rates, steady, separate));
        CHECK(markov_transient(n, rates, trial % 2 ? 1e300 : INFINITY, p));
        for (int i = 0; i < n; i++)
            CHECK_NEAR(p[i], steady[i], 1e-12);
    }
}

TEST(the_portable_product_gives_the_same_bits)
{
    for (int n = 2; n < 25; n++) {
        int clock_of_state[25] = {NO_CLOCK};
        Chain chain = chain_prepare(n, random_rates(n, 100), 1, clock_of_state);
        double *passage = passage_new(&chain, n);
        double *chosen = passage_new(&chain, n);
        double *portable = passage_new(&chain, n);
        passage_begin(&chain, passage, 1);
        passage_join(&chain, passage, n, passage, chosen);
        chain.use_avx = false;
        passage_join(&chain, passage, n, passage, portable);
        passage_begin(&chain, passage, 2);
        for (int i = 0; i < n * chain.stride; i++) {
            CHECK(portable[i] == chosen[i]);
            CHECK_NEAR(portable[i], passage[i], 1e-13);
        }
    }
}
