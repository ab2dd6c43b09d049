INSERT INTO typical_values (pattern, expression) VALUES
    ('^import_csv\.table_name ', quote_literal(quote_ident(current_schema) || '.sample_import')),
    ('^import_csv\.content ', $$'Tag;Date\012T1;17.01.2016'$$), ('^import_csv\.encoding ', $$'utf-8'$$),
    ('^import_csv\.delimiter ', $$';'$$), ('^import_csv\.rename ', $$'{"Tag": "asset_id"}'$$),
    ('^import_csv\.constants ', $$'{"kind": "failure"}'$$),
    ('^read_date\.cell ', $$'17.01.16'$$), ('^read_date\.latest_year ', '2029'),
    ('^read_number\.cell ', $$'12,5'$$), ('^read_number\.decimal_mark ', $$','$$);
