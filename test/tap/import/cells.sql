-- read_date and read_number as SQL sees them. The spellings themselves are in test/unit/import.
SET client_min_messages = warning;
SET datestyle = 'SQL, MDY';

SELECT is(read_date(cell, day_first), expected::date, format('%s is %s', cell, coalesce(expected, 'NULL')))
FROM (VALUES ('03/04/2020', true, '2020-04-03'), ('03/04/2020', false, '2020-03-04'), ('13/04/2020', NULL, '2020-04-13'),
             ('04/13/2020', NULL, '2020-04-13'), ('04/13/2020', true, NULL), ('03.04.2020', NULL, '2020-04-03'),
             ('03.04.2020', false, '2020-03-04'), ('2020-04-03 23:30-05', false, '2020-04-03'), ('32325', NULL, '1988-07-01'),
             ('1988', NULL, '1988-07-01'), ('198807', true, '1988-07-15'), ('19880701', NULL, '1988-07-01'),
             ('01.07.30', NULL, '1930-07-01'), ('01.07.29', NULL, '2029-07-01'), ('2016年1月17日', NULL, '2016-01-17'),
             ('00000000', NULL, NULL), ('', NULL, NULL), ('today', NULL, NULL), ('12', NULL, NULL)) AS v (cell, day_first, expected);
SELECT is(read_date('01.07.29', latest_year => 2026), '1929-07-01', 'latest_year moves the century');
SELECT rejects($$SELECT read_date('03/04/2020')$$, '"03/04/2020" can be read two ways.*day_first => true');
SELECT rejects($$SELECT read_date('1.1.20', latest_year => 26)$$, 'latest_year');

SELECT is(read_number(cell, mark), expected::float8, format('%s is %s', cell, coalesce(expected::text, 'NULL')))
FROM (VALUES ('120.000', ',', 120000), ('120.000', '.', 120), ('120,000', ' . ', 120000), ('12,5', NULL, 12.5),
             ('12,5', '.', NULL), ('€ 1.234,50', NULL, 1234.5), ('NaN', NULL, NULL), ('', NULL, NULL)) AS v (cell, mark, expected);
SELECT rejects($$SELECT read_number('120.000')$$, '"120.000" can be read two ways.*decimal_mark');
SELECT rejects($$SELECT read_number('1', ';')$$, $$decimal_mark must be '\.' or ','$$);
