-- Every type that a routine returns can be joined, sorted, indexed and partitioned like PostgreSQL's own.
SET client_min_messages = warning;
\ir ../../lib/every_call.sql

SELECT is_empty($$SELECT opcname FROM pg_opclass JOIN pg_depend ON objid = oid AND deptype = 'e' WHERE NOT amvalidate(oid)$$,
                'the operator classes are whole');

CREATE FUNCTION joins_by(method text, query text) RETURNS boolean LANGUAGE plpgsql SET enable_nestloop = off AS $$
DECLARE
    plan text;
    matches int;
BEGIN
    PERFORM set_config('enable_hashjoin', (method = 'Hash')::text, true), set_config('enable_mergejoin', (method = 'Merge')::text, true);
    EXECUTE 'EXPLAIN (FORMAT json) ' || query INTO plan;
    EXECUTE query INTO matches;
    RETURN plan LIKE '%"' || method || ' Join"%' AND matches = 4;
END
$$;

CREATE FUNCTION compares(type regtype, maker text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    joined CONSTANT text := 'SELECT count(*) FROM kept AS a FULL JOIN kept AS b ON a.value = b.value';
BEGIN
    EXECUTE format('CREATE TABLE kept (value %s) PARTITION BY HASH (value)', type);
    CREATE TABLE kept_0 PARTITION OF kept FOR VALUES WITH (MODULUS 2, REMAINDER 0);
    CREATE TABLE kept_1 PARTITION OF kept FOR VALUES WITH (MODULUS 2, REMAINDER 1);
    EXECUTE format('INSERT INTO kept SELECT r FROM (%s LIMIT 1) AS made, generate_series(1, 2)', maker);
    RETURN NEXT ok(joins_by('Hash', joined) AND joins_by('Merge', joined), type || ' hashes and merges');
    RETURN NEXT results_eq('SELECT count(DISTINCT value), bool_and(value <= value AND value >= value), bool_or(value < value OR value > value) FROM kept -- ' || type,
                           'VALUES (1::bigint, true, false)', type || ' is ordered');
    DROP TABLE kept;
END
$$;
CREATE TABLE makers AS
SELECT DISTINCT ON (typname) prorettype AS type, query_text(routine, typical) AS maker
FROM routines JOIN pg_proc AS p ON p.oid = routine JOIN pg_type AS t ON t.oid = prorettype AND typnamespace = pronamespace,
     outcome(call_text(routine, typical)) AS result
WHERE result IS NOT NULL ORDER BY typname, signature;
SELECT compares(type, maker) FROM makers;
