-- Makes the views over the stored tables.

-- A view that exists is replaced in place, so it keeps its grants and whatever depends on it.
CREATE PROCEDURE fleet_views_define(schema_name text, view_name text, carried text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    target CONSTANT text := format('%I.%I', schema_name, view_name);
    options CONSTANT text := (SELECT ' WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = to_regclass(target));
    is_new CONSTANT boolean := to_regclass(target) IS NULL;
    entry record;
    query text;
    comments text;
BEGIN
    -- Many BI tools cannot read an array.
    EXECUTE format($$SELECT store, description, %1$s.fleet_views_meanings() AS meanings,
                            (SELECT string_agg(format(CASE WHEN type LIKE '%%[]' THEN ', %%1$I::text AS %%1$I' ELSE ', %%I' END, name), '')
                             FROM %1$s.fleet_views_columns($1)) AS column_list
                     FROM %1$s.fleet_views_catalog() WHERE name = $1$$, home) INTO STRICT entry USING view_name;
    IF view_name = 'changes' THEN
        EXECUTE format('SELECT %s.fleet_views_changes_query($1, $2)', home) INTO query USING schema_name, carried;
    ELSE
        query := format('SELECT as_of%s%s FROM %I.%I', entry.column_list,
                        (SELECT string_agg(format(', %I', name), '') FROM unnest(carried) AS name), schema_name, 'stored_' || entry.store)
                 || format(CASE view_name
                     WHEN 'ranking' THEN ' WHERE as_of = (SELECT as_of FROM %1$I.fleet_settings)'
                     WHEN 'settings' THEN ' JOIN (SELECT as_of, format_version, title, currency, carry
                                                  FROM %1$I.fleet_settings, %1$I.fleet_configuration LIMIT 1) AS live USING (as_of)'
                     ELSE '' END, schema_name);
    END IF;
    EXECUTE format('CREATE OR REPLACE VIEW %s%s AS %s', target, options, query);
    IF is_new THEN
        EXECUTE format('COMMENT ON VIEW %1$s IS %2$L; ALTER VIEW %1$s OWNER TO %3$s', target, entry.description,
                       (SELECT relowner::regrole FROM pg_class WHERE oid = format('%I.fleet_settings', schema_name)::regclass));
    END IF;
    SELECT string_agg(format('COMMENT ON COLUMN %s.%I IS %L', target, attname,
                             CASE WHEN attname = ANY (carried) THEN 'Your own column of assets, as it was at the refresh.'
                                  ELSE coalesce(entry.meanings ->> (view_name || '.' || attname), entry.meanings ->> attname) END), '; ')
    INTO comments
    FROM pg_attribute WHERE attrelid = target::regclass AND col_description(attrelid, attnum) IS NULL;
    EXECUTE coalesce(comments, '');
END
$body$;
COMMENT ON PROCEDURE fleet_views_define(text, text, text[]) IS 'Internal: creates or widens one of the views.';

-- Creates the new views whose names have come free.
CREATE PROCEDURE fleet_views_complete(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    missing record;
BEGIN
    FOR missing IN EXECUTE format($$SELECT name, CASE WHEN carries THEN carry END AS carried
                                    FROM %s.fleet_views_catalog(), %I.fleet_configuration, format('%%I.%%I', $1, name) AS target
                                    WHERE since_format = 2 AND to_regclass(target) IS NULL AND to_regtype(target) IS NULL$$, home, schema_name)
        USING schema_name
    LOOP
        EXECUTE format('CALL %s.fleet_views_define($1, $2, $3)', home) USING schema_name, missing.name, missing.carried;
        EXECUTE format('UPDATE %I.fleet_configuration SET taken_names = array_remove(taken_names, $1)', schema_name) USING missing.name;
    END LOOP;
END
$body$;
COMMENT ON PROCEDURE fleet_views_complete(text) IS 'Internal: creates those views of format 2 that a schema lacks.';
