-- The rules that hold for every routine.
SET client_min_messages = warning;
\ir ../../lib/every_call.sql

CREATE VIEW members AS
SELECT classid, objid, pg_describe_object(classid, objid, 0) AS object FROM pg_depend
WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'reliamaint');
SELECT is_empty($$SELECT object FROM members
                  WHERE classid = ANY ('{pg_proc, pg_type, pg_operator, pg_cast}'::regclass[]) AND object NOT LIKE '%[]'
                    AND obj_description(objid, classid::regclass::name) IS NULL$$, 'everything has a comment');
SELECT is_empty($$SELECT object FROM members WHERE classid = 'pg_class'::regclass$$, 'the extension owns no tables');
SELECT is_empty($$SELECT object FROM members JOIN pg_proc ON oid = objid AND classid = 'pg_proc'::regclass
                  WHERE prosecdef OR (proname !~ 'fleet|^import_csv$' AND (provolatile <> 'i' OR proparallel <> 's'))$$,
                'none runs with its owner''s rights, and pure functions are immutable and parallel safe');

CREATE VIEW null_cases AS
SELECT signature, name, optional, outcome(call_text(routine, with_null)) AS given_null,
       CASE WHEN optional THEN outcome(call_text(routine, without)) END AS left_out
FROM arguments AS a JOIN routines USING (routine) JOIN pg_proc ON oid = routine AND prokind = 'f',
     LATERAL (SELECT array_agg(CASE WHEN b.name = a.name THEN 'NULL::' || qualified_type ELSE b.typical END ORDER BY position) AS with_null,
                     array_agg(format('%I => %s', b.name, b.typical)) FILTER (WHERE b.name <> a.name) AS without
              FROM arguments AS b WHERE b.routine = a.routine) AS lists;
SELECT is_empty('SELECT * FROM null_cases WHERE optional AND given_null IS DISTINCT FROM left_out',
                'NULL in an optional argument means its default');
SELECT bag_eq('SELECT name FROM null_cases WHERE NOT optional AND given_null IS NOT NULL',
              $$VALUES ('maintenance_ages')$$, 'NULL in a required argument gives NULL, except for an empty history');

SELECT is_empty($$SELECT signature, result
                  FROM arguments JOIN routines USING (routine),
                       outcome(call_text(routine, routines.typical[:position - 1] || '''NaN''::float8'::text
                                                  || routines.typical[position + 1:])) AS result
                  WHERE type_name = 'double precision' AND coalesce(result, '') !~ ('^ERROR 22023 ' || name || '\M.*NaN')$$,
                'an error names the argument and its value');

-- The same calls in surroundings that could change their answers.
CREATE TABLE baseline AS
SELECT signature, call, outcome(call) AS result FROM routines, call_text(routine, typical) AS call;
CREATE FUNCTION differences(path text, read_only boolean) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    own_path CONSTANT text := current_setting('search_path');
    query CONSTANT text := format('SELECT pg_catalog.array_agg(%I.outcome(call) ORDER BY signature) FROM %1$I.baseline',
                                  current_schema);
    results text[];
BEGIN
    PERFORM set_config('transaction_read_only', read_only::text, true), set_config('search_path', path, true);
    EXECUTE query INTO results;
    PERFORM pg_catalog.set_config('search_path', own_path, true);
    RETURN QUERY SELECT signature || ': ' || coalesce(results[n], 'NULL')
                 FROM (SELECT *, row_number() OVER (ORDER BY signature) AS n FROM baseline) AS numbered
                 WHERE result IS DISTINCT FROM results[n] AND NOT (read_only AND call LIKE 'CALL%');
END
$$;
SELECT is(ARRAY(SELECT differences('', false)), '{}', 'an empty search path changes nothing');
SELECT is(ARRAY(SELECT differences('', true)), '{}', 'nor does a read-only transaction');

-- A look-alike for every function, operator, type and table that the extension could name.
CREATE SCHEMA decoys;
DO $$
DECLARE
    bodies CONSTANT text := (SELECT string_agg(prosrc, ' ') FROM members JOIN pg_proc ON oid = objid);
    command text;
BEGIN
    FOR command IN
        SELECT format('CREATE FUNCTION decoys.%I(%s) RETURNS int LANGUAGE plpgsql AS %L', proname,
                      oidvectortypes(proargtypes), 'BEGIN RAISE ''decoy''; END')
        FROM pg_proc
        WHERE (oid IN (SELECT objid FROM members) OR (pronamespace = 'pg_catalog'::regnamespace AND bodies ~ ('\m' || proname || '\(')))
          AND oidvectortypes(proargtypes) !~ 'internal|cstring|"any"'
        UNION ALL
        SELECT format('CREATE FUNCTION decoys.%I(text, %s) RETURNS text LANGUAGE plpgsql AS %L', 'format', types,
                      'BEGIN RAISE ''decoy''; END')
        FROM unnest('{text, "text, text"}'::text[]) AS types
        UNION ALL
        SELECT format('CREATE FUNCTION decoys.%I(%s, %2$s) RETURNS bool LANGUAGE plpgsql AS %L;
                       CREATE OPERATOR decoys.%s (LEFTARG = %2$s, RIGHTARG = %2$s, FUNCTION = decoys.%1$I)',
                      'decoy ' || operator, type, 'BEGIN RAISE ''decoy''; END', operator)
        FROM unnest('{=, <>, ||, >}'::text[]) AS operator, unnest('{text, name, oid, int, date, float8}'::text[]) AS type
        UNION ALL
        SELECT format('CREATE TABLE %s.%I (decoy int)', schema, name)
        FROM unnest('{decoys, pg_temp}'::text[]) AS schema,
             unnest('{pg_extension, pg_attribute, pg_class, pg_type, life_model, fleet_ranking_result, sample_assets, sample_events,
                      fleet_settings, stored_ranking, regclass, regnamespace}'::text[]) AS name
    LOOP
        EXECUTE command;
    END LOOP;
END
$$;
DROP SCHEMA sample_views CASCADE;
DELETE FROM baseline WHERE call LIKE '%sample_views%' AND signature NOT LIKE 'create%'; -- create_fleet_views now builds, then refreshes
SELECT is(ARRAY(SELECT differences('pg_temp, decoys, pg_catalog', false)), '{}', 'nor do same-named objects');
