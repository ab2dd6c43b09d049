-- The user's own columns of assets, carried into the results.

-- Matched as the fleet functions match columns. The type is the nearest that every BI tool has.
CREATE FUNCTION fleet_views_find_column(assets regclass, wanted text, OUT name text, OUT type text)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $body$
BEGIN
    SELECT attname, CASE WHEN base = ANY ('{int2, int4, int8}'::regtype[]) THEN 'bigint'
                         WHEN base = ANY ('{float4, float8, numeric}'::regtype[]) THEN 'double precision'
                         WHEN base = ANY ('{boolean, date}'::regtype[]) THEN base::text
                         ELSE 'text' END
    INTO name, type
    FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid,
         LATERAL (SELECT coalesce(nullif(typbasetype, 0), atttypid)::regtype AS base) AS types
    WHERE attrelid = assets AND attnum > 0 AND NOT attisdropped
      AND regexp_replace(lower(btrim(attname::text COLLATE "default", ' .')), '[\s-]+', '_', 'g')
          = regexp_replace(lower(btrim(wanted COLLATE "default", ' .')), '[\s-]+', '_', 'g')
    ORDER BY attname::text = wanted DESC, attnum LIMIT 1;
    IF NOT FOUND THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('carry needs the column %L, but assets (%s) has no such column', left(wanted, 100), assets),
            DETAIL = format('Its columns are %s.', (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute
                                                    WHERE attrelid = assets AND attnum > 0 AND NOT attisdropped)),
            HINT = 'Name the columns to carry with configure_fleet_views.';
    END IF;
END
$body$;
COMMENT ON FUNCTION fleet_views_find_column(regclass, text) IS 'Internal: the name and plain type of a column of assets.';

-- Settles the spelling of the setting, and gives the stored tables its columns.
CREATE PROCEDURE fleet_views_add_carried(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    max_columns CONSTANT integer := 50;
    assets regclass;
    wanted text[];
    carry text[] := '{}';
    ours text[];
    reserved text[];
    tables regclass[];
    stored regclass;
    carried record;
BEGIN
    EXECUTE format($$SELECT %s.fleet_views_source($1, 'assets', assets), carry, carried_columns
                     FROM %2$I.fleet_settings, %2$I.fleet_configuration$$, home, schema_name) INTO assets, wanted, ours USING schema_name;
    IF cardinality(wanted) > max_columns THEN
        RAISE program_limit_exceeded USING
            MESSAGE = format('carry must name at most %s columns, but names %s', max_columns, cardinality(wanted));
    END IF;
    EXECUTE format($$SELECT array_agg(c.name),
                            array_agg(DISTINCT format('%%I.%%I', $1, 'stored_' || store)::regclass)
                     FROM %1$s.fleet_views_catalog() AS v, %1$s.fleet_views_columns(v.name) AS c WHERE carries$$, home)
        INTO reserved, tables USING schema_name;

    FOR carried IN EXECUTE format('SELECT name, type FROM unnest($2) WITH ORDINALITY AS given (wanted, place),
                                   %s.fleet_views_find_column($1, wanted) ORDER BY place', home) USING assets, wanted
    LOOP
        CONTINUE WHEN carried.name = ANY (carry || '{asset_id, asset_class}');
        IF carried.name = ANY (reserved) OR (carried.name <> ALL (ours) AND EXISTS (
            SELECT FROM pg_attribute WHERE attrelid = ANY (tables) AND attname = carried.name))
        THEN
            RAISE invalid_parameter_value USING
                MESSAGE = format('carry cannot have %I, because the views or their tables have a column of that name', carried.name),
                HINT = 'Give it another name in a view of assets.';
        END IF;
        carry := carry || carried.name;
        FOREACH stored IN ARRAY tables LOOP
            CONTINUE WHEN EXISTS (SELECT FROM pg_attribute WHERE attrelid = stored AND attname = carried.name);
            EXECUTE format('ALTER TABLE %s ADD %I %s', stored, carried.name, carried.type);
        END LOOP;
    END LOOP;
    EXECUTE format('UPDATE %I.fleet_configuration SET carry = $1', schema_name) USING carry;
END
$body$;
COMMENT ON PROCEDURE fleet_views_add_carried(text) IS 'Internal: adds the carried columns to the stored tables.';

-- One row for each id. Of several lives or duplicates it takes the one whose installation gives the age in the
-- query "ranking"; a date in text may have its day or its month first. $5 is the ranking's date.
CREATE FUNCTION fleet_views_carried_query(schema_name text, assets regclass, carry text[]) RETURNS text
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    find CONSTANT text := format('SELECT * FROM %s.fleet_views_find_column($1, $2)', home);
    id record;
    installed record;
    source record;
    carried text;
    stored_type text;
    value_list text;
BEGIN
    EXECUTE find INTO id USING assets, 'asset_id'::text;
    EXECUTE find INTO installed USING assets, 'installed_on'::text;
    FOREACH carried IN ARRAY carry LOOP
        EXECUTE find INTO source USING assets, carried;
        SELECT atttypid::regtype INTO stored_type FROM pg_attribute
        WHERE attrelid = format('%I.stored_ranking', schema_name)::regclass AND attname = carried;
        IF stored_type NOT IN ('text', source.type) AND (source.type, stored_type) <> ('bigint', 'double precision') THEN
            RAISE invalid_parameter_value USING
                MESSAGE = format('the carried column %I is now %s in %s, but the views have it as %s',
                                 carried, source.type, assets, stored_type),
                HINT = 'Cast it in a view of assets. Or leave it out of carry, which drops its history, and add it again.';
        END IF;
        value_list := concat(value_list, format(', source.%I::%s AS %I', source.name, stored_type, carried));
    END LOOP;
    RETURN format(
        'SELECT DISTINCT ON (source.%1$I::text COLLATE "C") source.%1$I::text COLLATE "default" AS asset_id%2$s
         FROM %3$s AS source LEFT JOIN ranking ON ranking.asset_id = source.%1$I::text COLLATE "default"
         ORDER BY source.%1$I::text COLLATE "C", %4$s',
        id.name, value_list, assets,
        format(CASE installed.type
                   WHEN 'date' THEN 'CASE WHEN isfinite(source.%2$I) THEN abs($5 - source.%2$I - ranking.age * 365.25) END'
                   ELSE $$least(abs($5 - %1$s.read_date(to_json(source.%2$I) #>> '{}', true, %3$s) - ranking.age * 365.25),
                                abs($5 - %1$s.read_date(to_json(source.%2$I) #>> '{}', false, %3$s) - ranking.age * 365.25))$$ END,
               home, installed.name, extract(year FROM current_date) + 1));
END
$body$;
COMMENT ON FUNCTION fleet_views_carried_query(text, regclass, text[]) IS 'Internal: a query for the carried columns of each asset.';
