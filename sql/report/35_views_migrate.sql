-- From format 1 to format 2. Nothing of format 1 is altered, so its grants and users' views stand, and no reader waits.

-- Every change to a schema of views starts here.
CREATE PROCEDURE fleet_views_open(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    format_version integer;
BEGIN
    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('schema_name must hold fleet views, but %I does not', left(schema_name, 100)),
            HINT = 'Call create_fleet_views first.';
    END IF;
    -- The row lock makes a second writer wait. Readers never do.
    EXECUTE format('UPDATE %I.fleet_settings SET format_version = format_version RETURNING format_version', schema_name)
        INTO STRICT format_version;
    IF format_version = 1 THEN
        EXECUTE format('CALL %s.fleet_views_migrate($1)', home) USING schema_name;
    ELSIF format_version <> 2 THEN
        RAISE feature_not_supported USING
            MESSAGE = format('the views in %I come from a later version of reliamaint', schema_name);
    END IF;
END
$body$;
COMMENT ON PROCEDURE fleet_views_open(text) IS 'Internal: locks a schema of views, and brings it to the current format.';

CREATE PROCEDURE fleet_views_migrate(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    owner CONSTANT regrole := (SELECT relowner FROM pg_class WHERE oid = format('%I.fleet_settings', schema_name)::regclass);
    entry record;
    taken text[] := '{}';
    was_refreshed boolean;
BEGIN
    IF NOT pg_has_role(owner, 'USAGE') THEN
        RAISE insufficient_privilege USING
            MESSAGE = format('the views in %I need new tables, which only their owner %s can add', schema_name, owner),
            HINT = format('Refresh as %1$s, or GRANT %1$s TO %2$I.', owner, current_user);
    END IF;
    FOR entry IN EXECUTE format($$SELECT name, store, (SELECT string_agg(format('%%I %%s', c.name, type), ', ')
                                                       FROM %1$s.fleet_views_columns(v.name) AS c) AS definitions
                                  FROM %1$s.fleet_views_catalog() AS v WHERE since_format = 2$$, home)
    LOOP
        IF num_nonnulls(to_regclass(format('%I.%I', schema_name, entry.name)), to_regtype(format('%I.%I', schema_name, entry.name))) > 0 THEN
            taken := taken || entry.name;
            RAISE WARNING '%.% is your own, so the new view of that name was not made', quote_ident(schema_name), entry.name
                USING HINT = format('To get it, rename yours and CALL configure_fleet_views(%L).', schema_name);
        END IF;
        CONTINUE WHEN entry.name <> entry.store;
        -- A published table needs a replica identity before a refresh may delete from it.
        EXECUTE format('CREATE TABLE %1$s (as_of date NOT NULL, %2$s); ALTER TABLE %1$s %3$s, OWNER TO %4$s; COMMENT ON TABLE %1$s IS %5$L',
                       format('%I.%I', schema_name, 'stored_' || entry.name), entry.definitions,
                       CASE entry.name WHEN 'refreshes' THEN 'ADD PRIMARY KEY (as_of)' ELSE 'REPLICA IDENTITY FULL' END,
                       owner, format('The rows behind the view %s.', entry.name));
    END LOOP;

    EXECUTE format($$
        CREATE TABLE %1$I.fleet_configuration (
            carry text[] NOT NULL, budgets float8[], crew_days float8[], budget_multiples float8[], indicators text,
            max_unavailability float8, title text, currency text, max_shrink float8, service_level float8,
            upper_threshold float8, lower_threshold float8, mission_days float8, stale_days float8,
            validate_up_to integer, taken_names text[] NOT NULL, carried_columns text[] NOT NULL
        );
        ALTER TABLE %1$I.fleet_configuration REPLICA IDENTITY FULL, OWNER TO %2$s;
        COMMENT ON TABLE %1$I.fleet_configuration IS 'The settings beyond those in fleet_settings. Change them with configure_fleet_views.';
        COMMENT ON COLUMN %1$I.fleet_configuration.taken_names IS 'Views that were not made, because you had objects of their names.';
        COMMENT ON COLUMN %1$I.fleet_configuration.carried_columns IS 'The columns that carry has added to the tables, emptied ones included.'
    $$, schema_name, owner);
    EXECUTE format($$INSERT INTO %1$I.fleet_configuration
                     SELECT * FROM jsonb_populate_record(NULL::%1$I.fleet_configuration,
                                                         %2$s.fleet_views_defaults() || jsonb_build_object('taken_names', $1, 'carried_columns', '{}'))$$,
                   schema_name, home) USING taken;

    -- Format 1 knew the settings of its live date alone. The dates are found by hopping along the index.
    EXECUTE format($$
        INSERT INTO %1$I.stored_refreshes (as_of, backfilled, version, refreshed_at, assets, events, classes, actions, horizon,
                                           strategy, discount_rate, budget, objective, years, usable_assets, failures)
        WITH RECURSIVE dates (as_of) AS (
            SELECT min(as_of) FROM %1$I.stored_ranking
            UNION ALL
            SELECT (SELECT min(as_of) FROM %1$I.stored_ranking WHERE as_of > dates.as_of) FROM dates WHERE as_of IS NOT NULL
        )
        SELECT as_of, false, '0.1.0', refreshed_at, assets, events, classes, actions, horizon, strategy, discount_rate, budget,
               objective, years, usable_assets, failures
        FROM (TABLE dates UNION SELECT as_of FROM %1$I.fleet_settings) AS all_dates
        LEFT JOIN %1$I.fleet_settings USING (as_of)
        LEFT JOIN (SELECT as_of, sum(assets) AS usable_assets, sum(failures) AS failures FROM %1$I.stored_models GROUP BY 1) AS sizes USING (as_of)
        WHERE as_of IS NOT NULL$$, schema_name);
    EXECUTE format('UPDATE %I.fleet_settings SET format_version = 2 RETURNING as_of IS NOT NULL', schema_name) INTO was_refreshed;
    EXECUTE format('CALL %s.fleet_views_complete($1)', home) USING schema_name;
    IF was_refreshed THEN
        EXECUTE format('CALL %s.fleet_views_announce($1, $2)', home) USING schema_name, taken;
    END IF;
END
$body$;
COMMENT ON PROCEDURE fleet_views_migrate(text) IS 'Internal: adds the tables and views of format 2 to those of format 1.';

-- The new views show new data, so nobody is granted them. Their owner is told whom that leaves out, or lets in.
CREATE PROCEDURE fleet_views_announce(schema_name text, taken text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    added text[];
    old_readers text[];
    new_readers text[];
    left_out text;
BEGIN
    EXECUTE format('SELECT added, %1$s.fleet_views_readers($1, kept), %1$s.fleet_views_readers($1, added)
                    FROM (SELECT array_agg(name) FILTER (WHERE since_format = 1) AS kept,
                                 array_agg(name) FILTER (WHERE since_format = 2 AND name <> ALL ($2)) AS added
                          FROM %1$s.fleet_views_catalog()) AS views', home)
        INTO added, old_readers, new_readers USING schema_name, taken;
    RAISE NOTICE '% has new views: %', quote_ident(schema_name), array_to_string(added, ', ');
    IF new_readers IS NOT NULL THEN
        RAISE WARNING 'by your default privileges, these roles can read the new views in %: %',
            quote_ident(schema_name), array_to_string(new_readers, ', ');
    END IF;
    left_out := (SELECT string_agg(reader, ', ') FROM unnest(old_readers) AS reader WHERE (reader = ANY (new_readers)) IS NOT TRUE);
    IF left_out IS NOT NULL THEN
        RAISE WARNING 'these roles read the old views in % as before, but were not granted the new ones: %', quote_ident(schema_name), left_out
            USING HINT = format('To let them: GRANT SELECT ON %s TO %s;',
                                (SELECT string_agg(format('%I.%I', schema_name, name), ', ') FROM unnest(added) AS name), left_out);
    END IF;
END
$body$;
COMMENT ON PROCEDURE fleet_views_announce(text, text[]) IS 'Internal: says which views a migration added, and who can read them.';

CREATE FUNCTION fleet_views_readers(schema_name text, view_names text[]) RETURNS text[]
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $body$
    SELECT array_agg(DISTINCT coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
    FROM unnest(view_names) AS name JOIN pg_class ON oid = to_regclass(format('%I.%I', schema_name, name)),
         LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = pg_class.oid) AS lists (acl),
         aclexplode(acl)
    WHERE privilege_type = 'SELECT' AND grantee <> relowner
$body$;
COMMENT ON FUNCTION fleet_views_readers(text, text[]) IS 'Internal: the roles that were granted any of these views, besides their owner.';
