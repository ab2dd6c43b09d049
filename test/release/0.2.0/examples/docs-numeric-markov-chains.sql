CREATE TABLE scheme AS
SELECT ARRAY[[0,      2 * failure, common],
             [repair, 0,           failure + common],
             [0,      repair,      0]]::float8[] AS rates
FROM (VALUES (0.08 / 8760, 0.002 / 8760, 1.0 / 24)) AS hourly (failure, common, repair);

SELECT state, to_char(probability, '9.999EEEE') AS probability
FROM scheme, unnest(markov_steady_state(rates)) WITH ORDINALITY AS steady (probability, state);
SELECT round(markov_mean_time(rates, '{1, 0, 0}', absorbing => '{3}') / 8760) AS years FROM scheme;
UPDATE scheme SET rates[3][2] = 0;

SELECT years, round((markov_transient(rates, '{1, 0, 0}', years * 8760))[3]::numeric, 5) AS lost_both
FROM scheme, unnest('{1, 10, 40}'::int[]) AS years;
