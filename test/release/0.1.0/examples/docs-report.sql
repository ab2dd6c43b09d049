\encoding UTF8
SELECT fleet_report('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', horizon => 5, budget => 2000)
\g (format=unaligned tuples_only) fleet.html
