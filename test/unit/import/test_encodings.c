#include <iconv.h>
#include <stdio.h>
#include <string.h>

#include "core/import/file/decode.h"
#include "core/support/host.h"
#include "harness.h"

static Span encoded(const char *text, const char *encoding)
{
    size_t left = strlen(text), size = 4 * left + 8, room = size;
    char *bytes = host_alloc(size, 1), *from = (char *)text, *to = bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    CHECK(iconv(converter, &from, &left, &to, &room) == 0);
    iconv_close(converter);
    return (Span){bytes, size - room};
}

static bool holds(Decoded decoded, const char *text)
{
    return decoded.fault == DECODE_OK && decoded.text.length == strlen(text) &&
           memcmp(decoded.text.bytes, text, decoded.text.length) == 0;
}

typedef struct Case {
    const char *encoding;
    const char *text;
} Case;

TEST(ordinary_files_are_told)
{
    static const Case cases[] = {
        {"CP1252", "Tag\nSÜD-Q1"},
        {"CP1252", "Größe;Straße;Öl;Maß;m³;20 °C;5 €;µs"},
        {"CP1252", "SUBESTAÇÃO;proteção;nº 3"},
        {"CP1252", "l’été;Créée;Hôpital – façade;« à voir »"},
        {"CP1252", "Tromsø;Åre;Växjö;Hämeenlinna;määrä"},
        {"CP1252", "Cost (£);£120;owner’s;½ inch"},
        {"CP1252", "Reë Mîlâ-Vaçfüné;Süd"},
        {"CP1252", "Zürich;Genève;Säntis;Köniz;Neuchâtel"},
        {"CP1250", "Łódź;wyłącznik;Gdańsk;część"},
        {"CP1251", "Тип;Трансформатор;Выключатель №3"},
        {"GB18030", "设备编号,类型\nT1,变压器\nT2,断路器"},
        {"GB18030", "Tag,Event\nT1,故障"},
        {"GB18030", "Tag\nSüd-Q1"},
        {"GB18030", "110kV主变A相,电流互感器（户外）"},
        {"GB18030", "Tag,Date\nT1,1979年3月12日"},
        {"CP950", "設備編號,類型\nT1,變壓器\nT2,斷路器"},
        {"CP932", "設備,種類\nT1,変圧器\nT2,ケーブル"},
        {"UTF-16", "Tag\t类型\nT1\t😀"},
        {"UTF-16LE", "Tag;Type\nSüd;x"},
        {"UTF-16BE", "Tag;Type\nSüd;x"},
        {"UTF-32", "Tag;Type\nSüd;x"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Decoded decoded = decode_file(encoded(cases[i].text, cases[i].encoding), NULL);
        if (!CHECK(holds(decoded, cases[i].text)))
            printf("# %s: fault %d, %d candidates\n", cases[i].text, decoded.fault,
                   decoded.guess.count);
    }
}

TEST(doubtful_files_are_refused_until_named)
{
    static const Case cases[] = {
        {"CP1250", "Třebíč;Plzeň;vypínač;měření;Ústí"},
        {"CP1254", "Değer;Şalter;Kesici açık;İzmir;Gölcük"},
        {"CP1250", "Místo;Třebíč"},
        {"CP1254", "Tür;Yağlı;Şalter"},
        {"CP1253", "Τύπος;Μετασχηματιστής;Διακόπτης"},
        {"CP1255", "סוג;שנאי;מפסק"},
        {"CP1256", "نوع;محول;قاطع"},
        {"CP949", "설비,종류\nT1,변압기\nT2,차단기"},
        {"CP850", "Größe;Straße;Süd"},
        {"KOI8-R", "Тип;Трансформатор;Выключатель"},
        {"CP866", "Тип;Трансформатор;Выключатель"},
        {"MACINTOSH", "Größe;Straße;Süd"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Span content = encoded(cases[i].text, cases[i].encoding);
        if (!CHECK(decode_file(content, NULL).fault == DECODE_UNKNOWN_ENCODING))
            printf("# %s as %s\n", cases[i].text, decode_file(content, NULL).encoding->name);
        CHECK(holds(decode_file(content, encoding_named(cases[i].encoding)), cases[i].text));
    }
}

TEST(a_stray_byte_is_not_a_code_page)
{
    const char one[] = "Tag\nFötö\nTa\xeb Giçvöfâ\n";
    Decoded decoded = decode_file((Span){one, sizeof one - 1}, NULL);
    CHECK(decoded.fault == DECODE_MIXED_ENCODINGS && decoded.line == 3);

    char many[1000] = "Süd\n";
    for (int i = 0; i < 40; i++)
        sprintf(many + strlen(many),
                "S\xfc"
                "d%d\n",
                i);
    CHECK(decode_file((Span){many, strlen(many)}, NULL).fault == DECODE_MIXED_ENCODINGS);
}

TEST(a_character_may_straddle_two_steps)
{
    size_t count = 700000;
    char *text = host_alloc(3 * count + 2, 1);
    text[0] = 'a';
    for (size_t i = 0; i < count; i++)
        put_character(text + 1 + 3 * i, 0x4e00 + i % 1000);
    CHECK(holds(decode_file(encoded(text, "GB18030"), encoding_named("gbk")), text));
}

TEST(every_encoding_converts)
{
    for (const Encoding *encoding = encodings; encoding->name; encoding++) {
        CHECK(encoding_named(encoding->name) == encoding);
        if (encoding->iconv_name)
            CHECK(holds(decode_file(encoded("a;b", encoding->iconv_name), encoding), "a;b"));
    }
}
