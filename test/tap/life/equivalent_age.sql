-- Xue's schedule: 1.2, 1.0, 0.8, ... years come off at ages 3, 6, 9, ...
SELECT near(equivalent_age(age, 3, 0.4, 0.2), expected, 1e-14, 'periodic, at ' || age)
FROM (VALUES (0, 0), (2.9, 2.9), (3, 1.8), (10, 7.0), (30, 25.8)) AS cases (age, expected);
SELECT near(equivalent_age(10, 3, 0.4, memory => ' Total'), 4.528, 1e-14, 'total memory');
SELECT is(equivalent_age(0.3, 0.1, 1), 0::float8, 'a maintenance at 3 x 0.1 has happened by 0.3');
SELECT is(equivalent_age(5, 'Infinity'::float8, 0.5), 5::float8, 'an infinite period');
SELECT is(max_effective_maintenances(3, 0.4, 0.2), 7::float8, 'the effective count');
SELECT is(max_effective_maintenances(3, 0.5, 1), 2.5::float8, 'which need not be whole');
SELECT is(max_effective_maintenances(3, 0.4, 0), 'Infinity', 'and is infinite without decay');

-- Histories
SELECT near(equivalent_age(13, ARRAY[3, 6, 9, 12], ARRAY[0.3, 0.6, 0.3, 0.6], 0.2), 8.8, 1e-14, 'two kinds in turn');
SELECT near(equivalent_age(13, ARRAY[12, 20, 3, NULL, 9, 6], ARRAY[0.6, NULL, 0.3, 1, 0.3, 0.6], 0.2),
            8.8, 1e-14, 'unsorted, with a later entry and a NULL one');
SELECT near(equivalent_age(10, ARRAY[9, 3, 6], ARRAY[0.4], memory => 'total'), 4.528, 1e-14, 'one factor for all');
SELECT is(equivalent_age(7, ages, reductions), 7::float8, format('no history: %L, %L', ages, reductions))
FROM unnest('{NULL, "{}", "{NULL}"}'::text[]) AS a, CAST(a AS float8[]) AS ages,
     unnest('{NULL, "{}", "{NULL}", "{0.5}", "{0.5, 0.2}"}'::text[]) AS r, CAST(r AS float8[]) AS reductions;
SELECT is(equivalent_age(7, NULL, NULL), 7::float8, 'no history, as untyped NULLs');
SELECT is(ARRAY[equivalent_age(4, ARRAY[4, 4], ARRAY[0.25, 0.5]), equivalent_age(4, ARRAY[4, 4], ARRAY[0.5, 0.25])],
          '{2, 2}', 'at one age the deepest counts first');
SELECT ok(bool_and(abs(equivalent_age(age, 0.75, 0.6, 0.01, memory)
                       - equivalent_age(age, ARRAY(SELECT 0.75 * generate_series(80, 1, -1)), ARRAY[0.6], 0.01, memory))
                   < 1e-12), 'the two forms agree')
FROM generate_series(0, 60, 0.25) AS age, unnest('{interval, total}'::text[]) AS memory;

-- Arguments
SELECT is(equivalent_age(NULL, ARRAY[1], ARRAY[0.5]), NULL, 'NULL age');
SELECT is(equivalent_age(5, ARRAY[1, 2], ARRAY[0.5, NULL]), NULL, 'an unknown factor gives an unknown age');
SELECT is(equivalent_age(5, NULL, 0.5), NULL, 'NULL period');
SELECT is(equivalent_age(10, 3, 0.4, NULL, NULL), equivalent_age(10, 3, 0.4), 'NULL options');
SELECT rejects($$SELECT equivalent_age(-1, 3, 0.4)$$, 'age .*wrong way round');
SELECT rejects($$SELECT equivalent_age(1, 0, 0.4)$$, 'period');
SELECT rejects($$SELECT equivalent_age(1, 3, 40)$$, 'age_reduction .*write 0.4');
SELECT rejects($$SELECT equivalent_age(1, 3, 0.4, -1)$$, 'decay');
SELECT rejects($$SELECT equivalent_age(1, 3, 0.4, 0, 'all')$$, 'memory must be ''interval'' or ''total''');
SELECT rejects($$SELECT equivalent_age(9, ARRAY[1, -2], ARRAY[0.5])$$, 'maintenance_ages\[2\]');
SELECT rejects($$SELECT equivalent_age(9, ARRAY[1, 2, 3], ARRAY[0.5, 0.5])$$, 'age_reductions .*\(3\), but has 2');
SELECT rejects($$SELECT equivalent_age(1e300, 1e-300, 0.4)$$, 'age / period', '54000');
SELECT rejects($$SELECT max_effective_maintenances(3, 0.4, 'NaN')$$, 'decay');
