-- import_csv, called by a user with no special rights.
SET client_min_messages = error;
DROP ROLE IF EXISTS importer;
CREATE ROLE importer;
CREATE SCHEMA AUTHORIZATION importer;
CREATE TABLE importer.private (tag text);
CREATE TABLE importer.guarded (tag text);
GRANT ALL ON importer.guarded TO importer;
ALTER TABLE importer.guarded ENABLE ROW LEVEL SECURITY;
SELECT set_config('search_path', 'importer, ' || current_setting('search_path'), false) \gset
SET ROLE importer;

CREATE FUNCTION file(text, encoding name DEFAULT 'UTF8') RETURNS bytea LANGUAGE sql RETURN convert_to($1, $2);
CREATE FUNCTION names(regclass) RETURNS text[] LANGUAGE sql
RETURN ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped ORDER BY attnum);

CALL import_csv('register', file(E' Tag ;TYPE;Größe\r\nSÜD-1;"a;b";\r\nT2; c ;"1\r\n2"\r\n', 'WIN1252'));
SELECT is(names('register'), '{tag, type, größe}', 'names are trimmed and in lower case');
SELECT results_eq('TABLE register', $$VALUES ('SÜD-1', 'a;b', NULL), ('T2', 'c', E'1\r\n2')$$, 'cells are text, or NULL if empty');

CALL import_csv('odd', file(E'a,A,,a_2,xmin,"x\ny",\ufeffÖL,' || repeat('变', 30) || '1,' || repeat('变', 30) || E'2,\n1,2,3,4,5,6,7,8,9,\n'));
SELECT is(names('odd'), ARRAY['a', 'a_3', 'column_3', 'a_2', 'xmin_2', 'x y', 'öl', repeat('变', 21), repeat('变', 20) || '_2'],
          'repeated, empty, reserved and long headers get names of their own');

CALL import_csv('"a ""b""; c"', file(E'"x"" int); DROP TABLE odd; --",%s\n\\N,\\.\n\\.,"\t''\\"\n'));
SELECT is(names('"a ""b""; c"'), ARRAY['x" int); drop table odd; --', '%s'], 'a header stays text');
SELECT results_eq('TABLE "a ""b""; c"', $$VALUES ('\N', '\.'), ('\.', E'\t''\\')$$, 'and so does a cell');

CALL import_csv('ragged', file(E'a,b\n1\n2,3,4\n') || '\x35002c003600'::bytea);
SELECT results_eq('SELECT a, b, column_3 FROM ragged', $$VALUES ('1', NULL, NULL), ('2', '3', '4'), ('5', '6', NULL)$$,
                  'ragged rows lose no cell, and zero bytes are padding');
CALL import_csv('pg_temp.named', file(E'a:b;c\nč:2;3', 'WIN1250'), 'Windows-1250', ':');
SELECT results_eq('SELECT a, "b;c" FROM named', $$VALUES ('č', '2;3')$$, 'the encoding and the separator can be named');

-- Reloading.
CREATE VIEW tags AS SELECT tag, type FROM register;
CREATE UNIQUE INDEX ON register (tag);
ALTER TABLE register ADD loaded_by text DEFAULT current_user;
CALL import_csv('Register', file(E'type,new,tag\nx,y,T9\n'));
SELECT results_eq('TABLE tags', $$VALUES ('T9', 'x')$$, 'a view survives a reload with other columns in another order');
SELECT results_eq('SELECT new, größe, loaded_by FROM register', $$VALUES ('y', NULL, 'importer')$$,
                  'a new column is added, an unused one is NULL, and a default applies');

SELECT rejects(format('CALL import_csv(''register'', %L)', content), pattern, code) FROM (VALUES
    (file(E'tag,kind\nT1,x'), 'no column type, which a view on importer.register uses.*rename', '22023'),
    (file(E'a,b\n1,2'), 'none of the columns', '22023'),
    (file(E'tag,type\nT1,x\nT1,y'), 'duplicate key', '23505'),
    (file(E'tag,type\nT1,x\nT2,"y'), 'line 3 .* never closed', '22023'),
    (file(E' \r\n,,\n'), 'content is empty', '22023'), ('', 'content is empty', '22023'),
    ('\x504b03041400', 'workbook.*CSV UTF-8', '22023'), ('\xd0cf11e0a1b11ae1', 'Excel workbook', '22023'),
    (file(E'\ufeff<HTML><table>'), 'web page', '22023'), ('\x0102030405060708', 'binary', '22023'),
    (file(E'tag,type\nT1,변압기', 'UHC'), 'cannot be told.*"변압기" in UHC.*encoding =>', '22023'),
    (file(E'tag,type\nSÜD,Öl\n') || file('Ü,x', 'WIN1252'), 'mixes encodings.*line 3', '22023'),
    ('\xfffe610000d8', 'line 1 .* not valid in the encoding UTF16LE', '22023')) AS v (content, pattern, code);
SELECT rejects($$CALL import_csv('register', file(repeat('a,', 1601)))$$, 'limit of 1600', '54000');
SELECT rejects($$CALL import_csv('register', file(E'tag\n' || repeat('x', 17000000)))$$, 'line 2 .* more bytes', '54000');
CALL import_csv('register', NULL);
SELECT results_eq('TABLE tags', $$VALUES ('T9', 'x')$$, 'a failed import leaves the old rows');

CALL import_csv('mapped', file(E'Tag;A;B\nT1;1;2'), rename => '{" TAG": "Asset_ID", "a": "b", "b": "a"}',
                constants => '{"kind": "fail\ture", "exposure": 2.5, "repairable": false}');
SELECT results_eq('SELECT asset_id, a, b, kind, exposure, repairable FROM mapped',
                  $$VALUES ('T1', '2', '1', E'fail\ture', '2.5', 'false')$$, 'columns can be renamed and added');

CREATE TABLE typed (tag date);
SELECT rejects(format('CALL import_csv(%L, ''tag,b''%s)', name, more), pattern, code) FROM (VALUES
    ('t', $$, rename => '{"id": "x"}'$$, 'rename names the column id, but .* tag, b', '22023'),
    ('t', $$, rename => '{"tag": "b"}'$$, '"b" is taken', '22023'),
    ('t', $$, constants => '{"tag": "b"}'$$, '"tag" is taken', '22023'),
    ('t', $$, rename => '["tag"]'$$, 'JSON object', '22023'), ('t', $$, constants => '{"a": {}}'$$, 'JSON object', '22023'),
    ('t', $$, 'utf-7'$$, 'encoding must be ''UTF8''', '22023'), ('t', $$, NULL, '"'$$, 'delimiter must be', '22023'),
    ('my table', '', 'double quotes', '22023'), ('tags', '', 'ordinary table', '22023'), ('pg_class', '', 'ordinary table', '22023'),
    ('typed', '', 'typed.tag is date.*read_date', '22023'), ('private', '', 'permission denied', '42501'),
    ('guarded', '', 'row-level security', '0A000'), ('pg_catalog.t', '', 'permission denied', '42501')) AS v (name, more, pattern, code);

CREATE FUNCTION import_another() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    CALL import_csv('inner_table', file(E'n\n' || new.a));
    RETURN new;
END $$;
CREATE TRIGGER nested BEFORE INSERT ON ragged FOR EACH ROW WHEN (new.a = '1') EXECUTE FUNCTION import_another();
CALL import_csv('ragged', file(E'a,b\n1,x\n' || repeat(E'2,y\n', 50000)));
SELECT is((SELECT count(*) FROM ragged) || ' ' || (TABLE inner_table), '50001 1', 'a trigger may import another file meanwhile');

RESET ROLE;
DROP OWNED BY importer CASCADE;
DROP ROLE importer;
