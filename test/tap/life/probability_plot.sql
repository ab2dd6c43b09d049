CREATE FUNCTION part(svg text, path text) RETURNS text LANGUAGE sql
RETURN (xpath('string(' || path || ')', xmlparse(DOCUMENT svg), '{{s, http://www.w3.org/2000/svg}}'))[1]::text;
CREATE FUNCTION dots(svg text) RETURNS TABLE (x float8, y float8) LANGUAGE sql AS $$
    SELECT m[1]::float8, m[2]::float8 FROM regexp_matches(part(svg, '//*[@class="failures"]/@d'), 'M(\S+) ([^h]+)', 'g') AS m
$$;
CREATE FUNCTION corners(svg text, role text) RETURNS TABLE (x float8, y float8) LANGUAGE sql AS $$
    SELECT m[1]::float8, m[2]::float8 FROM regexp_matches(part(svg, format('//*[@class="%s"]/@points', role)), '(\S+),(\S+)', 'g') AS m
$$;
-- Reads Weibull paper back through its own labels.
CREATE FUNCTION age_at(svg text, x float8) RETURNS float8 LANGUAGE sql
RETURN (SELECT exp(regr_intercept(ln(m[2]::float8), m[1]::float8) + x * regr_slope(ln(m[2]::float8), m[1]::float8))
        FROM regexp_matches(svg, '<text x="([\d.]+)" y="417"[^>]*>([^<]+)', 'g') AS m);
CREATE FUNCTION share_at(svg text, y float8) RETURNS float8 LANGUAGE sql
RETURN (SELECT 1 - exp(-exp(regr_intercept(score, m[1]::float8) + y * regr_slope(score, m[1]::float8)))
        FROM regexp_matches(svg, 'M0 ([\d.]+)H640[^>]*><text[^>]*>([^<]+)', 'g') AS m, ln(-ln(1 - m[2]::float8 / 100)) AS score);
CREATE FUNCTION read_dots(svg text) RETURNS text LANGUAGE sql
RETURN (SELECT string_agg(round(age_at(svg, x)::numeric, 1) || ' ' || round(share_at(svg, y)::numeric, 2), ', ') FROM dots(svg));

CREATE TABLE fans AS
SELECT sample, probability_plot(sample, confidence => 0.9) AS svg
FROM CAST('v1: 3.1, 4+, 5.4, 6.2, 7.9, 8+, 9.5, 10+' AS life_sample) AS sample;
SELECT is(read_dots(svg), (SELECT string_agg(age || ' ' || round(probability::numeric, 2), ', ') FROM plotting_positions(sample)),
          'the points are the median ranks') FROM fans;
SELECT cmp_ok(max(abs(share_at(svg, y) - 1 + reliability(fit, age_at(svg, x)))), '<', 0.002::float8, 'the line is the fit')
FROM fans, fit_life(sample) AS fit, corners(svg, 'fit') WHERE x::int % 40 = 0;
SELECT cmp_ok(max(greatest(abs(share_at(svg, top) - 1 + lower_bound), abs(share_at(svg, bottom) - 1 + upper_bound))), '<', 0.005::float8,
              'the band is its bounds')
FROM fans, LATERAL (SELECT x, min(y) AS top, max(y) AS bottom FROM corners(svg, 'bounds') WHERE x::int % 28 = 0 GROUP BY x) AS band,
     reliability_bounds(sample, age_at(svg, x), confidence => 0.9);
SELECT is(ARRAY(SELECT round(age_at(svg, m[1]::float8)::numeric, 1)
                FROM regexp_matches(part(svg, '//*[@class="survivors"]/@d'), 'M(\S+)', 'g') AS m), '{4, 8, 10}', 'survivors are marked')
FROM fans;

SELECT is(read_dots(probability_plot('v1: (0, 1] * 10, (1, 2] * 30, (2, 4] * 40, 4+ * 20')), '1.0 0.10, 2.0 0.40, 4.0 0.80',
          'inspections give the share failed by each');
SELECT is(read_dots(probability_plot('v1: 1 * 2, 3 * 8, 4 from 2 * 4, 5+ from 2 * 4')), '1.0 0.10, 3.0 0.40, 4.0 0.70',
          'late entry gives the middles of the Kaplan-Meier steps');
SELECT ok((SELECT count(*) FROM dots(svg)) = 2 AND svg LIKE '%before age 5%', 'a lone early failure does not end the points')
FROM probability_plot('v1: 1, 7 from 5 * 10, 9 from 5 * 10, 10+ from 5 * 20') AS svg;

SELECT cmp_ok((SELECT regr_r2(y, x) FROM corners(probability_plot(sample, family), 'fit')), '>', 0.99999::float8,
              family || ' is straight on its paper')
FROM fans, unnest('{weibull, lognormal, exponential}'::text[]) AS family;
SELECT cmp_ok(max(abs(share_at(other, y) - 1 + exp(-age_at(other, x) / 9))), '<', 0.002::float8, 'another model to compare')
FROM fans, probability_plot(sample, other_model => exponential_model(1 / 9.0)) AS other, corners(other, 'other-model') WHERE x::int % 80 = 0;
SELECT cmp_ok(max(share_at(svg, y)), '<', 0.2::float8, 'the band does not flare near a location')
FROM probability_plot((SELECT life_sample_agg(100 + 50 * (-ln(i / 61.0)) ^ 0.75) FROM generate_series(1, 60) AS i), 'weibull3') AS svg,
     corners(svg, 'bounds') WHERE age_at(svg, x) < 103 AND y < 400;
SELECT ok(svg LIKE '%No weibull fit: no_failures%' AND part(svg, '//*[@class="survivors"]/@d') <> '', 'no fit is no error')
FROM probability_plot('v1: 3+, 5+') AS svg;
SELECT cmp_ok(length(probability_plot(life_sample_agg(i, i % 3 > 0))), '<', 30000, 'a large sample makes a small picture')
FROM generate_series(1, 60000) AS i;

SELECT ok(part(svg, 'count(//s:script)') = '0' AND part(svg, 'string-length(/s:svg/s:title)') = length(words)::text,
          'a title and a label stay text: ' || place)
FROM unnest(ARRAY['</title></text><script>alert(1)</script>', '"a" & ''b'' ]]> %s%n', E'bell\x07 \uFFFF', '继电器'])
         WITH ORDINALITY AS v (words, place),
     probability_plot('v1: 1, 2', title => words, age_label => words) AS svg;
SELECT is(part(probability_plot(sample, title => repeat('继', 100000)), 'string-length(/s:svg/s:title)'), '33', 'a long title is cut')
FROM fans;
SELECT is_empty($$SELECT sample, family
                  FROM unnest(ARRAY['v1: 0', 'v1: 5e-324, 1e308', 'v1: 1, 1.0000000000000002', 'v1: (0, 1]', 'v1: 1e308, 1.7e308',
                                    'v1: 1 * 1e-300, 2+ * 1e15', 'v1: 5+ from 5']::life_sample[]) AS sample,
                       unnest('{weibull, lognormal, exponential, gompertz, weibull3, limited_weibull, weibull_mixture,
                                competing_weibull}'::text[]) AS family, probability_plot(sample, family) AS svg
                  WHERE svg ~* 'nan|\minf' OR NOT xml_is_well_formed_document(svg) OR length(svg) > 30000$$,
                'extreme samples still give a sound picture');
