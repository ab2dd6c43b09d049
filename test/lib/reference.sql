-- The reference's entries for the routines in :names, with each name's overloads together.
WITH routines AS (
    SELECT oid, proname, prorettype, obj_description(oid, 'pg_proc') AS comment,
           format('%s%s(%s)%s', CASE prokind WHEN 'a' THEN 'aggregate ' WHEN 'p' THEN 'CALL ' END, proname,
                  regexp_replace(replace(pg_get_function_arguments(oid), ' DEFAULT ', ' => '),
                                 '::(text|regclass|double precision(\[\])?)|\mIN ', '', 'g'),
                  ' -> ' || pg_get_function_result(oid)) AS signature
    FROM pg_proc
    WHERE proname = ANY (string_to_array(:'names', ' ')) AND obj_description(oid, 'pg_proc') NOT LIKE 'Internal:%'
), entries AS (
    SELECT proname, min(oid) AS first, max(oid) AS last, min(prorettype) AS result,
           string_agg(replace(regexp_replace(signature, '(?<!>) double precision', '', 'g'), 'double precision', 'float8'),
                      E'\n' ORDER BY oid) AS signatures
    FROM routines GROUP BY proname
)
SELECT format(E'\n### %s\n\n```pgsql\n%s\n```\n\n%s%s', proname,
              regexp_replace(signatures, '(?n)(?=.{100})(.{1,95},) ', E'\\1\n    ', 'g'),
              -- Of an aggregate's many forms, the shortest and the fullest say it all.
              (SELECT string_agg(comment, E'\n\n' ORDER BY oid) FROM routines WHERE oid IN (first, last)),
              (SELECT E'\n\nColumns: '
                      || string_agg(format('`%s%s`', attname, ' ' || nullif(replace(atttypid::regtype::text, 'double precision', 'float8'), 'float8')),
                                    ', ' ORDER BY attnum) || '.'
               FROM pg_attribute JOIN pg_type AS t ON attrelid = typrelid WHERE t.oid = result))
FROM entries ORDER BY first;
