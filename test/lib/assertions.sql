-- Assertions that the pgTAP suites share.

CREATE FUNCTION near(got float8, expected float8, tolerance float8, description text)
RETURNS text LANGUAGE sql AS $$
    SELECT CASE WHEN got = expected OR abs(got - expected) <= tolerance * abs(expected)
                     AND abs(expected) < 'Infinity'
                THEN pass(description)
                ELSE fail(description) || E'\n' || diag(format('got %L, expected %L', got, expected))
           END
$$;
COMMENT ON FUNCTION near IS 'Equal within a relative tolerance.';

CREATE FUNCTION rounds_to(got float8, printed text, description text)
RETURNS text LANGUAGE sql AS $$
    SELECT near(got, printed::float8,
                0.5000001 * 10 ^ (coalesce(nullif(split_part(printed, 'e', 2), '')::int, 0)
                                  - scale(split_part(printed, 'e', 1)::numeric))::float8
                          / abs(printed::float8),
                description)
$$;
COMMENT ON FUNCTION rounds_to IS 'Equal to a printed figure, to the digits that it shows.';

CREATE FUNCTION rejects(query text, pattern text, code text DEFAULT '22023')
RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    detail text;
    hint text;
BEGIN
    EXECUTE query;
    RETURN fail(query) || E'\n' || diag('no error');
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
    RETURN matches(concat_ws(' ', SQLSTATE, SQLERRM, detail, hint), '^' || code || '.*' || pattern,
                   regexp_replace(query, '\s+', ' ', 'g'));
END
$$;
COMMENT ON FUNCTION rejects IS 'Raises the SQLSTATE, with message, detail and hint matching the pattern.';
