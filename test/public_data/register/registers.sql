-- Four real registers, loaded as they are. Plain SQL must confirm each issue, and find no other.
SET client_min_messages = warning;
SET jit = off;
CREATE TABLE files (register text, assets bytea, events bytea);
\set add 'INSERT INTO files VALUES (:''name'', decode(:''assets'', ''base64''), decode(:''events'', ''base64''))'
\set name kitchener
\set assets `base64 < registers/kitchener/assets.csv`
\set events `base64 < registers/kitchener/events.csv`
:add;
\set name titan
\set assets `base64 < registers/titan/assets.csv`
\set events `base64 < registers/titan/events.csv`
:add;
\set name lanl
\set assets `base64 < registers/lanl/assets.csv`
\set events `base64 < registers/lanl/events.csv`
:add;
\set name cauca
\set assets `base64 < registers/cauca/assets.csv`
\set events `base64 < registers/cauca/events.csv`
:add;

CREATE FUNCTION check_register(file files) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    DROP TABLE IF EXISTS a, e, c, found;
    CALL import_csv('a', file.assets);
    CALL import_csv('e', file.events);
    ALTER TABLE a ADD IF NOT EXISTS retired_on text, ADD IF NOT EXISTS records_from text;
    CREATE TABLE c AS SELECT DISTINCT asset_class, file.register <> 'titan' AS repairable FROM a;
    CREATE TABLE found AS SELECT * FROM fleet_issue_summary('a'::text::regclass, 'e'::text::regclass, 'c'::text::regclass);
    RETURN NEXT bag_eq($q$SELECT problem, count FROM found WHERE problem !~ 'close together|tied'$q$, $q$
        SELECT problem, count(*) FROM (
            SELECT 'no installation date' FROM a WHERE installed_on IS NULL
            UNION ALL
            SELECT CASE WHEN a.asset_id IS NULL THEN 'unknown asset'
                        WHEN installed_on IS NULL THEN 'event of an unusable asset'
                        WHEN kind <> 'failure' THEN 'unknown kind'
                        WHEN occurred_on::date < installed_on::date THEN 'event before installation'
                        WHEN occurred_on::date > retired_on::date THEN 'event after retirement'
                        WHEN occurred_on::date < records_from::date THEN 'failure before records began'
                        WHEN occurred_on::date > records_until::date THEN 'failure after records ended'
                        WHEN row_number() OVER (PARTITION BY asset_id, occurred_on, kind) > 1 THEN 'repeated event'
                        WHEN occurred_on::date = installed_on::date THEN 'failure on the day of installation' END
            FROM e LEFT JOIN a USING (asset_id)) AS rows (problem)
        WHERE problem IS NOT NULL GROUP BY 1$q$, file.register || ': every issue is true');
    RETURN QUERY EXECUTE $q$
        SELECT is(found.count, (SELECT count(*) FROM (
                      SELECT moment::date - lag(moment::date) OVER (PARTITION BY asset_id ORDER BY moment) AS gap
                      FROM (SELECT DISTINCT asset_id, occurred_on::timestamp AS moment FROM e JOIN a USING (asset_id)
                            WHERE starts_with(example, asset_class || ' has')) AS failures) AS gaps WHERE gap <= 7), example)
        FROM found WHERE problem = 'failures close together'$q$;
END $$;
SELECT check_register(files) FROM files;
