-- Zhang's two transformers and two breakers: how likely each is to be down alone.
SELECT name, round(u::numeric, 6) AS unavailability,
       round(state_probability(u, array_agg(u) OVER ())::numeric, 8) AS down_alone,
       level, maintenance_class
FROM (VALUES ('T1', 0.0350, 175.2), ('T2', 0.0113, 175.2), ('5032', 0.0208, 87.6), ('5043', 0.0875, 87.6))
         AS units (name, failure_rate, repair_hours),
     forced_unavailability(failure_rate, repair_hours) AS u,
     outage_level(repair_hours);
