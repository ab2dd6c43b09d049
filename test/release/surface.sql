-- The public SQL surface, a fact a line. Internal functions are there too: an installed
-- extension's catalog names their C symbols.
WITH members AS (
    SELECT classid, objid FROM pg_depend
    WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'reliamaint')
)
SELECT line FROM (
    SELECT format('%s %s(%s) returns %s; %s, parallel %s%s',
                  CASE prokind WHEN 'a' THEN 'aggregate' WHEN 'p' THEN 'procedure' ELSE 'function' END, proname,
                  pg_get_function_arguments(oid), coalesce(pg_get_function_result(oid), 'nothing'),
                  CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' ELSE 'volatile' END,
                  CASE proparallel WHEN 's' THEN 'safe' ELSE 'unsafe' END,
                  CASE WHEN probin IS NOT NULL THEN '; symbol ' || prosrc END)
    FROM pg_proc JOIN members ON (classid, objid) = (tableoid, oid)
    UNION ALL
    SELECT format('column %s of %s: %s %s', to_char(attnum, 'FM00'), typname, attname, atttypid::regtype)
    FROM pg_type AS t JOIN members ON (classid, objid) = (t.tableoid, t.oid) JOIN pg_attribute ON attrelid = typrelid
    UNION ALL
    SELECT format('cast %s to %s, context %s', castsource::regtype, casttarget::regtype, castcontext)
    FROM pg_cast JOIN members ON (classid, objid) = (tableoid, oid)
    UNION ALL
    SELECT pg_describe_object(classid, objid, 0) FROM members
    WHERE classid <> ALL ('{pg_proc, pg_cast}'::regclass[])
) AS lines (line)
ORDER BY regexp_replace(line, '^column (\d+) of (\w+)', 'type \2 \1') COLLATE "C";
