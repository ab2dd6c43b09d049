CREATE FUNCTION birth_death(states int, up float8, down float8) RETURNS float8[] LANGUAGE sql AS $$
    SELECT array_agg(ARRAY(SELECT CASE j - i WHEN 1 THEN up WHEN -1 THEN down ELSE 0 END
                           FROM generate_series(1, states) AS j) ORDER BY i)
    FROM generate_series(1, states) AS i
$$;

-- Steady states
SELECT is(markov_steady_state('{{0, 1}, {3, 0}}'), '{0.75, 0.25}', 'two states');
SELECT is(markov_steady_state('{{-1, 1}, {3, 99}}'), '{0.75, 0.25}', 'the diagonal is ignored');
SELECT is(markov_steady_state('{{0}}'), '{1}', 'one state');
SELECT is(markov_steady_state('{{0, 1, 0}, {0, 0, 1}, {0, 3, 0}}'), '{0, 0.75, 0.25}', 'a transient start');
SELECT is(markov_steady_state('{{0, 1, 0}, {0, 0, 0}, {1, 1, 0}}'), '{0, 1, 0}', 'an absorbing state');
SELECT is(markov_steady_state('{{0, 1e308}, {1e308, 0}}'), '{0.5, 0.5}', 'huge rates');
SELECT is(markov_steady_state('{{0, 5e-324}, {1.5e-323, 0}}'), '{0.75, 0.25}', 'denormal rates');
SELECT near((markov_steady_state(birth_death(500, 1, 3)))[500], 2 * 3::float8 ^ -500, 1e-12,
            'the rarest of 500 states');
SELECT near((markov_steady_state(birth_death(500, 1e6, 1)))[499], 1e-6 * (1 - 1e-6), 1e-13,
            'weights that span 3,000 decades');

-- Transients
SELECT near((markov_transient('{{0, 1}, {3, 0}}', '{1, 0}', 0.5))[2], 0.25 * (1 - exp(-2)), 1e-14,
            'two states');
SELECT is(markov_transient('{{0, 1}, {3, 0}}', '{0.5, 0.5}', 0), '{0.5, 0.5}', 'no time');
SELECT is(markov_transient('{{0, 0}, {0, 0}}', '{0.5, 0.5}', 'Infinity'), '{0.5, 0.5}', 'no moves');
SELECT near((markov_transient('{{0, 1}, {0, 0}}', '{1, 0}', 600))[1], exp(-600::float8), 1e-12,
            'a tiny chance of survival');
SELECT near((markov_transient('{{0, 1e9, 0}, {1e9, 0, 2e-15}, {0, 0, 0}}', '{1, 0, 0}', 1e15))[3],
            1 - exp(-1), 1e-12, 'a slow leak from a fast pair');
SELECT near((markov_transient('{{0, 1, 3}, {0, 0, 0}, {0, 0, 0}}', '{1, 0, 0}', 'Infinity'))[3], 0.75,
            1e-14, 'the chance of each ending');
SELECT near((markov_transient('{{0, 1e308, 1e308}, {0, 0, 0}, {0, 0, 0}}', '{1, 0, 0}', 1e-308))[1],
            exp(-2), 1e-14, 'rates whose sum overflows');
SELECT near((markov_transient('{{0, 1e-308}, {0, 0}}', '{1, 0}', 1e308))[1], exp(-1), 1e-14, 'tiny rates');
SELECT near((markov_transient(birth_death(500, 1, 0), 1 || array_fill(0, '{499}'), 50))[401],
            exp(400 * ln(50) - 50 - ln(factorial(400)))::float8, 1e-11, 'Poisson over 500 states');
SELECT near((markov_transient(birth_death(500, 1, 2), 1 || array_fill(0, '{499}'), 1e5))[500],
            0.5::float8 ^ 500, 1e-11, '500 states settle, down to the rarest');

-- Mean times. A duplicated pair with one crew lasts (3 failure + repair) / (2 failure^2).
SELECT near(markov_mean_time(ARRAY[[0, 2 * f, 0], [r, 0, f], [0, r, 0]], '{1, 0, 0}', '{3}'), (3 * f + r) / (2 * f * f), 1e-14,
            format('a pair that fails at %s and is repaired at %s', f, r))
FROM (VALUES (1::float8, 0::float8), (1e-5, 0.04), (1e-12, 1e9), (1e100, 1e100)) AS v (f, r);
SELECT near(markov_mean_time(birth_death(200, 1, 2), 1 || array_fill(0, '{199}'), '{200}'), 2::float8 ^ 200 - 201, 1e-12,
            'a long climb against the drift');
SELECT near(markov_mean_time('{{0, 1, 3}, {0, 0, 0}, {0, 0, 0}}', '{0.5, 0.5, 0}', '{3, 2, 3}'), 0.125, 1e-15,
            'several absorbing states, and a start in one');
SELECT is(markov_mean_time('{{0, 1}, {1, 0}}', '{1, 0}', '{1, 2}'), 0::float8, 'absorbed from the start');
SELECT is(markov_mean_time('{{0, 1, 3}, {0, 0, 0}, {0, 0, 0}}', '{1, 0, 0}', '{2}'), 'Infinity', 'it may end elsewhere');
SELECT is(markov_mean_time('{{0, 1, 1, 1}, {0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}}', '{1, 0, 0, 0}', '{2}'), 'Infinity',
          'or in either of two other places');
SELECT near(markov_mean_time('{{0, 4, 0}, {0, 0, 1}, {0, 0, 0}}', '{1, 0, 0}', '{2}'), 0.25, 1e-15, 'what lies beyond does not count');
SELECT rejects($$SELECT markov_mean_time('{{0, 1}, {1, 0}}', '{1, 0}', '{0, 1}')$$,
               'absorbing\[1\] must be a state from 1 to 2, but is 0.*counting from 1');
SELECT rejects($$SELECT markov_mean_time('{{0, 1}, {1, 0}}', '{1, 0}', '{}')$$, 'absorbing .* empty');
SELECT rejects($$SELECT markov_mean_time('{{0, 1}, {1, 0}}', '{1, 0}', '{NULL}')$$, 'absorbing .* NULL');
SELECT rejects($$SELECT markov_mean_time('{{0, 1}, {1, 0}}', '{1}', '{2}')$$, 'initial .* 2 states');

-- Arguments
SELECT is(markov_steady_state(NULL), NULL, 'NULL rates');
SELECT rejects($$SELECT markov_steady_state('{{0, 1, 1}, {0, 0, 0}, {0, 0, 0}}')$$,
               'no unique steady state: states 2 and 3');
SELECT rejects($$SELECT markov_steady_state('{{0, 1, 2}, {1, 0, 2}}')$$, 'rates must be square, but is 2 by 3');
SELECT rejects($$SELECT markov_steady_state('{{0, 1}, {1}}')$$, 'matching dimensions', '22P02');
SELECT rejects($$SELECT markov_steady_state('{0, 1}')$$, 'rates must be an array of two dimensions');
SELECT rejects($$SELECT markov_steady_state('{}')$$, 'rates .* empty');
SELECT rejects($$SELECT markov_steady_state('{{0, NULL}, {1, 0}}')$$, 'rates\[1\]\[2\] .* NULL');
SELECT rejects($$SELECT markov_steady_state('{{0, 1}, {-1, 0}}')$$, 'rates\[2\]\[1\] .* at least 0, but is -1');
SELECT rejects($$SELECT markov_steady_state(array_fill(1, '{1001, 1001}'))$$, 'limit of 1000', '54000');
SELECT rejects($$SELECT markov_transient('{{0, 1}, {1, 0}}', '{0.5, 0.4}', 1)$$,
               'initial must sum to 1, but sums to 0.9');
SELECT rejects($$SELECT markov_transient('{{0, 1}, {1, 0}}', '{1}', 1)$$, 'initial .* 2 states of rates, but has 1');
SELECT rejects($$SELECT markov_transient('{{0, 1}, {1, 0}}', '{1, 0}', -1)$$, 'elapsed must be at least 0');
SELECT rejects($$SELECT markov_transient('{{0, 1, 0}, {1, 0, 1e-90}, {0, 0, 0}}', '{1, 0, 0}', 1e90)$$,
               'too long', '54000');
SELECT rejects($$SELECT markov_transient('{{0, 1e300, 0}, {1e300, 0, 1e-300}, {0, 0, 0}}', '{1, 0, 0}', 1e300)$$,
               'too long', '54000');

-- Left to finish, this takes many seconds.
CREATE FUNCTION time_to_cancel() RETURNS interval LANGUAGE plpgsql AS $$
BEGIN
    PERFORM markov_transient(array_fill(1::float8, '{1000, 1000}'), 1 || array_fill(0, '{999}'), 1e9);
    RETURN NULL;
EXCEPTION WHEN query_canceled THEN
    RETURN clock_timestamp() - statement_timestamp();
END
$$;
SET statement_timeout = '300ms';
SELECT cmp_ok(time_to_cancel(), '<', '3s', 'a large chain can be cancelled');
RESET statement_timeout;
