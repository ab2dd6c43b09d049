SET client_min_messages = warning;
CREATE TABLE a AS
SELECT i AS asset_id, 'k' AS asset_class, date '2000-01-01' AS installed_on, 'secret' AS note FROM generate_series(1, 6) AS i;
CREATE TABLE e AS SELECT i AS asset_id, date '2010-01-01' AS occurred_on, 'failure' AS kind FROM generate_series(1, 6) AS i;
CREATE TABLE c AS SELECT 'k' AS asset_class;
CREATE TABLE x AS SELECT 'renew' AS action, 1 AS cost, 1 AS age_reduction;
CREATE ROLE fleet_analyst;

-- Each relation in turn is the one that the role may not read.
CREATE FUNCTION refusals(hidden text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    GRANT SELECT ON a, e, c, x TO fleet_analyst;
    EXECUTE format('REVOKE SELECT ON %I FROM fleet_analyst', hidden);
    SET LOCAL ROLE fleet_analyst;
    RETURN QUERY SELECT rejects(format($q$SELECT %s('a', 'e', 'c', 'x')$q$, proname), 'table ' || hidden, '42501')
                 FROM pg_proc WHERE proname LIKE 'fleet\_%' AND proargnames[1:2] = '{assets, events}';
    RESET ROLE;
END
$$;
SELECT refusals(hidden) FROM unnest('{e, c, x, a}'::text[]) AS hidden;

GRANT SELECT (asset_id, asset_class, installed_on) ON a TO fleet_analyst;
ALTER TABLE a ENABLE ROW LEVEL SECURITY;
ALTER TABLE e ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON a USING (asset_id <= 2);
CREATE POLICY own ON e USING (asset_id IN (1, 3));
SET ROLE fleet_analyst;
SELECT is(array_agg((asset_id, past_failures)::text ORDER BY asset_id), '{"(1,1)","(2,0)"}',
          'column grants are enough, and row security applies') FROM fleet_ranking('a', 'e');
SELECT is(array_agg((asset_id, problem)::text), '{"(3,\"unknown asset\")"}', 'hidden assets do not show in the issues')
FROM fleet_issues('a', 'e');
RESET ROLE;
DROP OWNED BY fleet_analyst;
DROP ROLE fleet_analyst;
