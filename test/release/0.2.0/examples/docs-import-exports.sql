\set file `base64 < register_export.csv`
CALL import_csv('register', decode(:'file', 'base64'));
SELECT * FROM register LIMIT 2;
