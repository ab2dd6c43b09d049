CREATE UNLOGGED TABLE long_file (content bytea);
ALTER TABLE long_file ALTER content SET STORAGE EXTERNAL;
INSERT INTO long_file SELECT convert_to(E'Tag;Date\n' || repeat(E'SÜD-1;17.01.2016\n', 5 * :rows), 'WIN1252');
INSERT INTO long_calls VALUES
    ($$DO 'DECLARE file bytea := (SELECT content FROM long_file); BEGIN CALL import_csv(''long_import'', file); END'$$);
