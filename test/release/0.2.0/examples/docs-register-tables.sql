SELECT read_date('03/04/2020', day_first => true) AS day_first, read_date('32325') AS serial,
       read_number('€ 1.234,50') AS amount, read_number('120.000', decimal_mark => ',') AS grouped;
