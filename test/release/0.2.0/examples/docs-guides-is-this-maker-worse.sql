ALTER TABLE classes ADD IF NOT EXISTS risk_factors text;
UPDATE classes SET risk_factors = 'maker, substation' WHERE asset_class = 'breaker';

SELECT level AS maker, assets, failures, round(rate_ratio::numeric, 2) AS rate_ratio,
       round(lower_bound::numeric, 2) AS lower_bound, round(upper_bound::numeric, 2) AS upper_bound
FROM fleet_effects('assets', 'events', 'classes', 'actions', as_of => '2026-01-01')
WHERE asset_class = 'breaker' AND risk_factor = 'maker';
SELECT risk_factor, level, round(rate_ratio::numeric, 2) AS rate_ratio,
       round(lower_bound::numeric, 2) AS lower_bound, round(upper_bound::numeric, 2) AS upper_bound
FROM fleet_effects('assets', 'events', 'classes', 'actions', as_of => '2026-01-01')
WHERE risk_factor = 'gas';
