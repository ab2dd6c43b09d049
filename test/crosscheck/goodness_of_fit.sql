SET jit = off;
SELECT setseed(0.16) \g /dev/null

-- Lives with a median near 1.
CREATE FUNCTION pg_temp.draw_life(truth text) RETURNS float8 LANGUAGE sql
RETURN CASE truth
    WHEN 'weibull' THEN 1.2 * sqrt(-ln(1 - random()))
    WHEN 'lognormal' THEN exp(0.6 * sqrt(-2 * ln(1 - random())) * cos(2 * pi() * random()))
    WHEN 'limited' THEN CASE WHEN random() < 0.3 THEN 0.5 * sqrt(-ln(1 - random())) ELSE 1e6 END
    WHEN 'bathtub' THEN least(1.2 * (-ln(1 - random())) ^ 0.2, -6 * ln(1 - random()))
END;

-- A unit is watched from entry to stop: all the time, or in looks that are a gap apart.
CREATE FUNCTION pg_temp.draw_sample(truth text, watch text, units int) RETURNS life_sample LANGUAGE sql AS $$
    WITH drawn AS MATERIALIZED (
        SELECT pg_temp.draw_life(truth) AS life, random() AS chance,
               CASE WHEN watch LIKE '%late entry' THEN greatest(1.5 * random() - 0.3, 0) ELSE 0 END AS entry
        FROM (SELECT generate_series(1, 100 * units)) AS candidates),
    plans AS (
        SELECT life, entry, gap,
               entry + coalesce(looks * gap, CASE watch WHEN 'all failed' THEN 100 WHEN 'survivors' THEN 2 * chance ELSE 0.6 END) AS stop
        FROM drawn LEFT JOIN LATERAL (VALUES ('common inspections', 6, 0.25), ('inspections, late entry', 3, 0.15 + 0.2 * chance),
                                             ('one inspection', 1, 2 * chance)) AS v (name, looks, gap) ON name = watch
        WHERE life > entry LIMIT units)
    SELECT inspection_sample_agg(CASE WHEN life > stop THEN stop ELSE coalesce(entry + gap * floor((life - entry) / gap), life) END,
                                 CASE WHEN life <= stop THEN coalesce(entry + gap * ceil((life - entry) / gap), life) END, entry)
    FROM plans
$$;

CREATE TEMP TABLE outcomes AS
SELECT place, watch, truth, units, fitted.p_value < 0.05 AS rejects_fit, given.p_value < 0.05 AS rejects_given
FROM unnest(ARRAY['all failed', 'survivors', 'late entry', 'common inspections', 'inspections, late entry', 'one inspection'])
         WITH ORDINALITY AS watches (watch, place),
     (VALUES ('weibull', 30), ('weibull', 300), ('lognormal', 300), ('limited', 300), ('bathtub', 300)) AS cases (truth, units),
     generate_series(1, :samples) AS turn,
     pg_temp.draw_sample(truth, watch, units + 0 * turn) AS sample,
     goodness_of_fit(sample, fit_life(sample)) AS fitted,
     goodness_of_fit(sample, CASE truth WHEN 'weibull' THEN weibull_model(2, 1.2) END) AS given;

\echo Percent of right models rejected at 5%, among the samples that could be tested
SELECT watch, round(100 * avg(rejects_fit::int) FILTER (WHERE units = 30), 1) AS fitted_30,
       round(100 * avg(rejects_fit::int) FILTER (WHERE units = 300), 1) AS fitted_300,
       round(100 * avg(rejects_given::int) FILTER (WHERE units = 30), 1) AS given_30,
       round(100 * avg(rejects_given::int) FILTER (WHERE units = 300), 1) AS given_300
FROM outcomes WHERE truth = 'weibull' GROUP BY place, watch ORDER BY place;

\echo Percent of Weibull fits rejected, for 300 units with other lives
SELECT watch, round(100 * avg(rejects_fit::int) FILTER (WHERE truth = 'lognormal')) AS lognormal,
       round(100 * avg(rejects_fit::int) FILTER (WHERE truth = 'limited')) AS limited,
       round(100 * avg(rejects_fit::int) FILTER (WHERE truth = 'bathtub')) AS bathtub
FROM outcomes GROUP BY place, watch ORDER BY place;
