SELECT scheme, common_cause_share,
       round(100 * redundant_unavailability(6 * 8760, failure_rate => 0.08 / 8760, repair_time => 24,
                                            channels => channels, needed => needed,
                                            common_cause_share => common_cause_share)::numeric, 3)
           AS percent_unavailable
FROM (VALUES ('one relay', 1, 1, 0), ('one of two', 2, 1, 0), ('one of two', 2, 1, 0.05), ('two of three', 3, 2, 0.05))
         AS schemes (scheme, channels, needed, common_cause_share);
