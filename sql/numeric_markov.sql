-- A unit that fails at rate 1 and is repaired at rate 3 is up for three quarters of the time.
SELECT markov_steady_state('{{0, 1}, {3, 0}}');

-- From new, it is down with probability (1 - exp(-4 t)) / 4.
SELECT t, round((markov_transient('{{0, 1}, {3, 0}}', '{1, 0}', t))[2]::numeric, 6) AS down
FROM unnest(ARRAY[0, 0.25, 1, 10]) AS t;

-- A chain that can end in two places has no single long run.
SELECT markov_steady_state('{{0, 1, 1}, {0, 0, 0}, {0, 0, 0}}');
