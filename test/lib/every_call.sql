-- Builds calls of every public routine from the catalog, so that a new one is tested at once.

CREATE TABLE sample_assets AS
SELECT i AS asset_id, 'class ' || i % 2 AS asset_class, date '1990-01-01' + 300 * i AS installed_on,
       10 * i AS failure_cost, i AS load_mw, 2 AS outage_hours
FROM generate_series(1, 14) AS i;
CREATE TABLE sample_events AS
SELECT 1 + 2 * (i % 8) AS asset_id, date '2020-01-01' - i * i * 9 AS occurred_on,
       CASE WHEN i % 5 = 0 THEN 'overhaul' ELSE 'failure' END AS kind
FROM generate_series(1, 18) AS i;
CREATE TABLE sample_classes AS SELECT 'class 1' AS asset_class, 90 AS replacement_cost, 'load_mw' AS risk_factors;
CREATE TABLE sample_actions AS SELECT 'overhaul' AS action, 1 AS cost, 0.5 AS age_reduction;
CALL create_fleet_views('sample_views', 'sample_assets', 'sample_events', as_of => '2020-01-01');

-- A sound value for each argument, by the first pattern that matches "routine.argument type".
-- An aggregate's rows are numbered by i.
CREATE TABLE typical_values AS
SELECT row_number() OVER () AS precedence, * FROM (VALUES
    (' life_model$', $$'weibull(2.5, 10, 0.01)'$$),
    (' life_sample$', (SELECT quote_literal(life_sample_agg(i, i % 3 > 0)) FROM generate_series(1, 9) AS i)),
    ('\.(assets|events|classes|actions) ', quote_literal(quote_ident(current_schema) || '.sample_\1')),
    ('\.as_of ', $$'2020-01-01'$$), ('\.schema_name ', $$'sample_views'$$), ('\.asset |\.failed integer$', '1'),
    ('\.(rates|dependability) |task_effectiveness.capability ', $$'{{0.5, 0.5}, {0.25, 0.75}}'$$),
    ('\.comparisons ', $$'{{1, 2}, {0.5, 1}}'$$), ('\[\]$', $$'{0.5, 0.5}'$$),
    ('\.name ', $$'shape'$$), ('\.family ', $$'weibull'$$), ('\.method ', $$'mle'$$), ('\.bounds ', $$'likelihood'$$),
    ('\.memory ', $$'total'$$),
    ('\.kind ', $$'failure'$$), ('\.strategy ', $$'economy'$$), ('\.objective ', $$'risk'$$),
    ('\.(age|last_ok|rate) ', 'i'), ('\.found_failed ', 'i OPERATOR(pg_catalog.+) 1'),
    ('\.(failure_cost|investment|service_life|max_life|budget) ', '20'), ('\.(hazard_growth|fixed_shape) ', '1.5'),
    ('\.years | integer$', '3'), (' boolean$', 'true'), ('', '0.5')
) AS v (pattern, expression);
-- A feature's own values go first.
ALTER TABLE typical_values ALTER precedence SET DEFAULT 0;
\set feature_values `find "$PROJECT/test/calls" -name 'typical_*.sql' -exec cat {} +`
:feature_values

CREATE TABLE arguments AS
SELECT p.oid AS routine, position, name, position > pronargs - pronargdefaults AS optional,
       type_name, (SELECT format('(%s)::%s', replace(expression, '\1', name), qualified_type)
                   FROM typical_values WHERE format('%s.%s %s', proname, name, type_name) ~ pattern
                   ORDER BY precedence LIMIT 1) AS typical, qualified_type
FROM pg_proc AS p
JOIN pg_depend ON objid = p.oid AND deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'reliamaint'),
     unnest(proargnames, proargtypes::oid[]) WITH ORDINALITY AS a (name, type, position),
     LATERAL (SELECT format_type(oid, NULL) AS type_name, format('%s.%I', typnamespace::regnamespace, typname) AS qualified_type
              FROM pg_type WHERE oid = CASE WHEN a.type = ANY ('{anyelement, failed_flag}'::regtype[]) THEN 'int'::regtype ELSE a.type END) AS t
WHERE obj_description(p.oid, 'pg_proc') NOT LIKE 'Internal:%';

CREATE TABLE routines AS
SELECT routine, routine::regprocedure::text AS signature, array_agg(typical ORDER BY position) AS typical
FROM arguments GROUP BY routine;

-- A query with the one column r, or a CALL. An aggregate gets the values in two rows out of nine.
-- No name relies on the search path.
CREATE FUNCTION query_text(routine oid, "values" text[]) RETURNS text LANGUAGE sql AS $$
    SELECT CASE prokind
        WHEN 'p' THEN format('CALL %s(%s)', name, array_to_string($2, ', '))
        WHEN 'f' THEN format('SELECT %s(%s) AS r FROM (VALUES (3)) AS v (i)', name, array_to_string($2, ', '))
        ELSE format('SELECT %s(%s) AS r
                     FROM (SELECT %s FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT %s FROM pg_catalog.generate_series(8, 9) AS i) AS sample (%2$s)',
                    name, (SELECT string_agg(quote_ident(argument), ', ') FROM unnest(proargnames) AS argument),
                    array_to_string(typical, ', '), array_to_string($2, ', '))
        END
    FROM pg_proc JOIN routines ON routines.routine = oid, format('%s.%I', pronamespace::regnamespace, proname) AS name
    WHERE oid = $1
$$;

-- The same, with all its rows as one text.
CREATE FUNCTION call_text(routine oid, "values" text[]) RETURNS text LANGUAGE sql AS $$
    SELECT regexp_replace(query_text($1, $2), '^SELECT.*',
                          'SELECT pg_catalog.string_agg(r::pg_catalog.text, '' '') FROM (\&) AS called')
$$;

-- The result as text, or "ERROR <SQLSTATE> <message>". Whatever the call wrote is rolled back.
CREATE FUNCTION outcome(call text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result pg_catalog.text;
BEGIN
    IF pg_catalog.starts_with(call, 'CALL') THEN
        EXECUTE call;
    ELSE
        EXECUTE call INTO result;
    END IF;
    RAISE SQLSTATE 'UNDO0';
EXCEPTION
    WHEN SQLSTATE 'UNDO0' THEN RETURN result;
    WHEN OTHERS THEN RETURN pg_catalog.concat_ws(' ', 'ERROR', SQLSTATE, SQLERRM);
END
$$;
