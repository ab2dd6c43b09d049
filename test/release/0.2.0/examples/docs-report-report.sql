CALL create_fleet_views('dashboard', 'assets', 'events', 'classes', 'actions', years => 5, as_of => '2026-01-01');
CALL configure_fleet_views('dashboard', budgets => '{2500}', carry => '{substation, maker}',
                           title => 'Five-year asset plan', currency => '£k');
CALL refresh_fleet_views('dashboard', '2026-01-01');

\encoding UTF8
SELECT fleet_report('dashboard') \g (format=unaligned tuples_only) plan.html
SELECT fleet_report('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', horizon => 15, budget => 2000)
\g (format=unaligned tuples_only) fleet.html
