-- Simulated relays, tested on the dates that fleet_tests gives, against the unavailability that it promises.
SET client_min_messages = warning;
SELECT setseed(0.61);

CREATE FUNCTION wait(rate float8) RETURNS float8 VOLATILE
    RETURN CASE WHEN rate > 0 THEN -ln(1 - random()) / rate ELSE 'Infinity' END;

-- The times, in years, when one relay cannot protect. A fault or the next test finds a hidden failure.
CREATE FUNCTION down(every float8, years float8, hidden float8, revealed float8, faults float8, test float8, repair float8)
RETURNS nummultirange LANGUAGE plpgsql AS $$
DECLARE
    now float8 := 0;
    next_test float8;
    since float8;
    outages numrange[] := '{}';
BEGIN
    WHILE now < years LOOP
        next_test := every * (floor(now / every + 1e-9) + 1);
        since := least(now + wait(hidden + revealed), next_test);
        now := CASE WHEN since = next_test THEN since + test * wait(1)
                    WHEN random() < revealed / (hidden + revealed) THEN since + repair * wait(1)
                    ELSE least(since + wait(faults), next_test) + repair * wait(1) END;
        IF now > since THEN
            outages := outages || numrange(since::numeric, now::numeric);
        END IF;
    END LOOP;
    RETURN (SELECT coalesce(range_agg(outage), '{}') FROM unnest(outages) AS outage);
END
$$;
CREATE FUNCTION total(outages nummultirange) RETURNS float8
    RETURN (SELECT sum(upper(outage) - lower(outage)) FROM unnest(outages) AS outage);

CREATE TABLE a AS
SELECT id AS asset_id, 'relay' AS asset_class, date '2000-01-01' AS installed_on, channels
FROM (VALUES ('single', 1), ('duplicated', 2)) AS v (id, channels);
CREATE TABLE e (asset_id text, occurred_on date, kind text);
CREATE TABLE c AS
SELECT 'relay' AS asset_class, exponential_model(0.3) AS model, 0.2 AS hidden_failure_rate, 0.5 AS fault_rate,
       48 AS test_hours, 200 AS repair_hours, 0.1 AS common_cause_share;
CREATE VIEW due AS
SELECT *, interval_days / 365.25 AS every FROM fleet_tests('a', 'e', 'c', as_of => '2024-01-01', max_unavailability => 0.12);

-- The tolerances allow for sampling error.
SELECT is(count(*), 2::bigint, 'the target sets both intervals') FROM due WHERE limited_by = 'target' AND unavailability > 0.1199;
SELECT near(total(down(every, 6e4, 0.2, 0.3, 0.5, 48 / 8766.0, 200 / 8766.0)) / 6e4, unavailability, 0.025, 'a single relay')
FROM due WHERE asset_id = 'single';
SELECT near(total(down(every, 1e5, 0.18, 0.27, 0, 0, 200 / 8766.0) * down(every, 1e5, 0.18, 0.27, 0, 0, 200 / 8766.0)
                  + down(every, 1e5, 0.02, 0.03, 0, 0, 200 / 8766.0)) / 1e5, unavailability, 0.025, 'a duplicated one')
FROM due WHERE asset_id = 'duplicated';

-- From records to dates: the rate is no longer given, and faults found over half of the failures before the tests did.
TRUNCATE a;
UPDATE c SET hidden_failure_rate = NULL;
INSERT INTO a SELECT i, 'relay', '2000-01-01' FROM generate_series(1, 5000) AS i;
CREATE FUNCTION failed_after(years float8) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
    LOOP
        years := years - wait(0.05);
        IF years < 0 THEN RETURN false; END IF;
        years := years - wait(0.5);
        IF years < 0 THEN RETURN true; END IF;
    END LOOP;
END
$$;
INSERT INTO e SELECT i, date '2000-01-01' + 1461 * n, CASE WHEN failed_after(4) THEN 'test_failed' ELSE 'test' END
FROM generate_series(1, 5000) AS i, generate_series(1, 6) AS n;
SELECT near(total(down(interval_days / 365.25, 1.2e5, 0.05, 0.3, 0.5, 48 / 8766.0, 200 / 8766.0)) / 1.2e5, 0.06, 0.1,
            'a rate from records keeps the promise too')
FROM (SELECT * FROM fleet_tests('a', 'e', 'c', as_of => '2024-01-01', max_unavailability => 0.06) LIMIT 1) AS first;

-- Relays of every age, whose hidden failures follow Weibull(3, 30).
TRUNCATE a, e;
UPDATE c SET fault_rate = NULL, test_hours = 0, repair_hours = 0;
INSERT INTO a SELECT i, 'relay', date '2024-01-01' - 1461 * (2 + i % 6) FROM generate_series(1, 6000) AS i;
INSERT INTO e SELECT i, date '2024-01-01' - 1461 * (2 + i % 6 - n),
                     CASE WHEN wait(1) < (4 * n / 30.0) ^ 3 - (4 * (n - 1) / 30.0) ^ 3 THEN 'test_failed' ELSE 'test' END
FROM generate_series(1, 6000) AS i, generate_series(1, 2 + i % 6) AS n;
SELECT near(avg(greatest(1 - (30 * ((age / 30) ^ 3 + wait(1)) ^ (1 / 3.0) - age) / (interval_days / 365.25), 0)), 0.05, 0.15,
            'ageing relays, at ' || age || ' years')
FROM (SELECT *, 4 * (2 + asset_id::int % 6)::float8 AS age
      FROM fleet_tests('a', 'e', 'c', as_of => '2024-01-01', max_unavailability => 0.05)) AS due, generate_series(1, 30)
WHERE age IN (8, 16, 28) GROUP BY age;
