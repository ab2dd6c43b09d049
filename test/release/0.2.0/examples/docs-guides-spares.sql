SELECT asset_class, lead_time_days, round(expected_demand::numeric, 1) AS expected_demand, spares,
       round(service_level::numeric, 3) AS service_level
FROM fleet_spares('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', service_level => 0.95);
SELECT days, spares
FROM unnest(ARRAY[14, 60, 180]) AS days,
     fleet_spares('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', lead_time_days => days)
WHERE asset_class = 'relay';
