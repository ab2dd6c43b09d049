-- The backend's private memory, as the kernel counts it, so that a leak from malloc shows too.
SET client_min_messages = warning;
\ir ../../lib/every_call.sql

CREATE FUNCTION private_kilobytes() RETURNS int LANGUAGE sql
RETURN substring(pg_read_file('/proc/self/status') FROM 'RssAnon:\s*(\d+)')::int;

-- Runs the calls in turn, and returns how many ended in an error or a cancellation.
CREATE FUNCTION count_stopped(calls text[], runs int) RETURNS int LANGUAGE plpgsql AS $$
DECLARE
    stopped int := 0;
BEGIN
    FOR i IN 1 .. runs LOOP
        BEGIN
            EXECUTE calls[1 + i % cardinality(calls)];
        EXCEPTION WHEN invalid_parameter_value OR query_canceled THEN
            stopped := stopped + 1;
        END;
    END LOOP;
    RETURN stopped;
END
$$;

CREATE FUNCTION stays_flat(calls text[], description text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    warmed CONSTANT int := count_stopped(calls, 3000);
    before CONSTANT int := private_kilobytes();
    stopped CONSTANT int := count_stopped(calls, 100000);
BEGIN
    -- The smallest leak, of one 32-byte block a call, would add 3,125 kB.
    RETURN NEXT cmp_ok(private_kilobytes() - before, '<', 1000, 'memory stays flat over 100,000 ' || description);
    RETURN NEXT is(stopped, 100000, 'which all happened');
END
$$;

-- Each routine's last number is wrong, so that everything before it has been read.
SELECT stays_flat(array_agg(call_text(routine, routines.typical[:position - 1] || '''NaN''::float8'::text
                                               || routines.typical[position + 1:]))
                  || $$SELECT fleet_ranking('sample_assets', 'sample_events', strategy => 'economy')$$::text, 'errors')
FROM (SELECT routine, max(position) AS position FROM arguments WHERE type_name = 'double precision' GROUP BY 1) AS last
JOIN routines USING (routine) WHERE signature NOT LIKE 'create%';

-- The last argument cancels the query, so the request is waiting when the function begins its work.
SELECT stays_flat(array_agg(replace(call, '?', 'pg_cancel_backend(pg_backend_pid())::int::float8')), 'cancellations')
FROM unnest(ARRAY[
    $$SELECT remaining_life(gompertz_model(0.01, 0.1), ?)$$,
    $$SELECT optimal_replacement_age(weibull_model(3, 9), 1, 5, ?)$$,
    $$SELECT markov_transient('{{0, 1}, {2, 0}}', '{1, 0}', ?)$$,
    $$SELECT optimal_test_interval(1e-5, 1, ?)$$,
    $$SELECT fleet_ranking('sample_assets', 'sample_events', horizon => ?)$$]) AS call;
