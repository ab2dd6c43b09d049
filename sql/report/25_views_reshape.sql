-- Keeps the views in step with the setting "carry".

CREATE PROCEDURE fleet_views_reshape(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    carry text[];
    removed text[];
    entry record;
    shown text[];
    added text[];
    unwanted text[];
    widened text[];
    tables regclass[];
    stored regclass;
    column_name text;
    remaining text[] := '{}';
    readers text;
BEGIN
    EXECUTE format('SELECT carry, ARRAY(SELECT unnest(carried_columns) EXCEPT SELECT unnest(carry)) FROM %I.fleet_configuration', schema_name)
        INTO carry, removed;
    FOR entry IN EXECUTE format($$SELECT name, store, to_regclass(format('%%I.%%I', $1, name)) AS view,
                                         'as_of'::text || ARRAY(SELECT c.name FROM %1$s.fleet_views_columns(v.name) AS c) AS own_columns
                                  FROM %1$s.fleet_views_catalog() AS v WHERE carries$$, home) USING schema_name
    LOOP
        tables := tables || format('%I.%I', schema_name, 'stored_' || entry.store)::regclass;
        shown := ARRAY(SELECT attname::text FROM pg_attribute JOIN pg_class ON oid = attrelid
                       WHERE attrelid = entry.view AND relkind = 'v' ORDER BY attnum);
        -- The user may have dropped the view, or put something else in its place.
        CONTINUE WHEN shown[:cardinality(entry.own_columns)] <> entry.own_columns;
        shown := shown[cardinality(entry.own_columns) + 1:];
        added := ARRAY(SELECT name FROM unnest(carry) AS name WHERE name <> ALL (shown));
        unwanted := ARRAY(SELECT name FROM unnest(shown) AS name WHERE name = ANY (removed));
        IF added <> '{}' THEN
            widened := widened || entry.name;
            EXECUTE format('CALL %s.fleet_views_define($1, $2, $3)', home) USING schema_name, entry.name, shown || added;
        END IF;
        CONTINUE WHEN unwanted = '{}';
        BEGIN
            EXECUTE format('CALL %s.fleet_views_narrow($1, $2, $3, $4)', home)
                USING schema_name, entry.name, ARRAY(SELECT name FROM unnest(shown || added) AS name WHERE name <> ALL (unwanted)), unwanted;
        EXCEPTION WHEN dependent_objects_still_exist THEN
            RAISE NOTICE '% stays in %, empty, because other objects depend on that view', array_to_string(unwanted, ', '), entry.view;
        END;
    END LOOP;

    FOR stored, column_name IN SELECT attrelid, attname FROM pg_attribute WHERE attrelid = ANY (tables) AND attname = ANY (removed) LOOP
        BEGIN
            EXECUTE format('ALTER TABLE %s DROP %I', stored, column_name);
        EXCEPTION WHEN dependent_objects_still_exist THEN
            EXECUTE format('UPDATE %1$s SET %2$I = NULL WHERE %2$I IS NOT NULL', stored, column_name);
            remaining := array_remove(remaining, column_name) || column_name;
        END;
    END LOOP;
    EXECUTE format('UPDATE %I.fleet_configuration SET carried_columns = carry || $1', schema_name) USING remaining;

    IF widened IS NOT NULL THEN
        EXECUTE format($$SELECT array_to_string(%s.fleet_views_readers($1, $2), ', ')$$, home) INTO readers USING schema_name, widened;
        RAISE NOTICE 'the next refresh fills the carried columns%', coalesce(', which these roles can read: ' || readers, '');
    END IF;
END
$body$;
COMMENT ON PROCEDURE fleet_views_reshape(text) IS 'Internal: adds the carried columns to the views, and removes those that are no longer carried.';

-- A view can lose a column only by being dropped. Its grants, options and comments are put back.
CREATE PROCEDURE fleet_views_narrow(schema_name text, view_name text, carried text[], unwanted text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    target CONSTANT text := format('%I.%I', schema_name, view_name);
    restore text;
    revoke text;
BEGIN
    WITH parts AS (
        SELECT NULL::name AS name, coalesce(relacl, acldefault('r', relowner)) AS acl, obj_description(oid, 'pg_class') AS comment
        FROM pg_class WHERE oid = target::regclass
        UNION ALL
        SELECT attname, attacl, col_description(attrelid, attnum) FROM pg_attribute
        WHERE attrelid = target::regclass AND attname <> ALL (unwanted)
    )
    SELECT string_agg(command, '; ') INTO restore FROM (
        SELECT format('GRANT %s %s ON %s TO %s %s', privilege_type, '(' || quote_ident(name) || ')', target,
                      coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'), CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
        FROM parts, aclexplode(acl)
        UNION ALL
        SELECT format('COMMENT ON %s IS %L', coalesce('COLUMN ' || target || '.' || quote_ident(name), 'VIEW ' || target), comment) FROM parts
        UNION ALL
        SELECT format('ALTER VIEW %s SET (%s)', target, unnest(reloptions)) FROM pg_class WHERE oid = target::regclass
        UNION ALL
        SELECT format('ALTER VIEW %s OWNER TO %s', target, relowner::regrole) FROM pg_class WHERE oid = target::regclass
    ) AS commands (command);

    EXECUTE format('DROP VIEW %s', target);
    EXECUTE format('CALL %s.fleet_views_define($1, $2, $3)', home) USING schema_name, view_name, carried;
    -- Default privileges must not let in a role that the old view kept out.
    SELECT string_agg(DISTINCT format('REVOKE ALL ON %s FROM %s;', target, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC')), ' ')
    INTO revoke FROM pg_class, aclexplode(relacl) WHERE oid = target::regclass AND grantee <> relowner;
    EXECUTE concat(revoke, restore);
END
$body$;
COMMENT ON PROCEDURE fleet_views_narrow(text, text, text[], text[]) IS 'Internal: makes one of the views again, with fewer carried columns.';
