#include <stdio.h>
#include <string.h>

#include "core/import/file/table.h"
#include "harness.h"

static char *write_row(const Table *table, const CsvRow *row, char *out)
{
    for (int i = 0; i < table->column_count; i++) {
        if (table->columns[i] < row->count)
            out += copy_cell(row->cells[table->columns[i]], out);
        *out++ = i + 1 < table->column_count ? '~' : '/';
    }
    *out = '\0';
    return out;
}

/* The header and the rows, with ~ between cells and / after each row. */
static bool reads_as(const char *text, const char *expected)
{
    char got[4000];
    Table *table = open_table((Span){text, strlen(text)}, 0);
    char *out = write_row(table, &table->header, got);
    while (next_table_row(table))
        out = write_row(table, &table->row, out);
    if (table->fault == CSV_END && strcmp(got, expected) == 0)
        return true;
    printf("# got %s\n", got);
    return false;
}

#define BODY "Tag;Date;Note\nT1;17.01.2016;a\nT2;03.08.2023;b\n"
#define CLEAN "Tag~Date~Note/T1~17.01.2016~a/T2~03.08.2023~b/"

TEST(what_stands_above_the_header)
{
    static const char *const preambles[] = {"",
                                            "\n\n",
                                            "sep=;\r\n",
                                            "\"sep=;\"\n",
                                            "Faults\n",
                                            "Faults;;\n;;\n",
                                            "Faults, north, as of 1 May\nBy plant, then date\n",
                                            "# Exported: 2018-01-13\n# Source: SAP\n",
                                            "Exported;2018-01-13\nUser;Kim\n",
                                            "Exported;2018-01-13;\nUser;Kim;\n;;\n",
                                            "From;01.01.2016;02.01.2024\n\n",
                                            "Asset;Fault;\n",
                                            "```csv\n",
                                            "EXTSYS1;MXASSETInterface;AddChange;EN\n",
                                            "\"Faults\" in the north\n------\n"};
    for (size_t i = 0; i < COUNT_OF(preambles); i++) {
        char text[300];
        snprintf(text, sizeof text, "%s%s", preambles[i], BODY);
        CHECK(reads_as(text, CLEAN));
    }
    CHECK(reads_as("Kinds;\n;\nName;Kind\nA;b\n", "Name~Kind/A~b/"));
    CHECK(reads_as("Kinds\nName,Kind\nA,b\n", "Name~Kind/A~b/"));
    CHECK(reads_as("Kinds\nBy Kim, planning\na,b,c\nu,v,w\nx,y,z\n", "a~b~c/u~v~w/x~y~z/"));
    CHECK(reads_as("Kinds\nName,Cost\nA,5\n", "Name~Cost/A~5/"));
}

TEST(no_row_of_data_is_taken_for_a_title)
{
    CHECK(reads_as("Tag;;Note\nT1;x;y\nT2;z;w\n", "Tag~~Note/T1~x~y/T2~z~w/"));
    CHECK(reads_as("Tag;2019;2020\nT1;lost;lost\nT2;1;2\nT3;1;2\n",
                   "Tag~2019~2020/T1~lost~lost/T2~1~2/T3~1~2/"));
    CHECK(reads_as("a,b\nx,y\n\nz,w\n", "a~b/x~y/z~w/"));
    CHECK(reads_as("a,b\nx,y,z\nu,v,w\n", "a~b~/x~y~z/u~v~w/"));
    CHECK(reads_as("a,b\n1,2,3\n4,5,6\n", "a~b~/1~2~3/4~5~6/"));
    CHECK(reads_as("a,b,c\nx\ny,z\nu,v,w,t\n", "a~b~c~/x~~~/y~z~~/u~v~w~t/"));
    CHECK(reads_as("a,b\nx,y,z\n1,2\n3,4\n5,6\n", "a~b~/x~y~z/1~2~/3~4~/5~6~/"));
    CHECK(reads_as(",cost\n0,5\n1,6\n", "~cost/0~5/1~6/"));
    CHECK(reads_as("T1;17.01.2016\nT2;03.08.2023\n", "~/T1~17.01.2016/T2~03.08.2023/"));
    CHECK(reads_as("Tag;Date;\nT1;unknown;x\nT2;17.01.2016;y\nT3;18.01.2016;y\n",
                   "Tag~Date~/T1~unknown~x/T2~17.01.2016~y/T3~18.01.2016~y/"));
}

TEST(the_separator_is_found)
{
    CHECK(reads_as("a\tb\n1,5\t2;3\n", "a~b/1,5~2;3/"));
    CHECK(reads_as("Length, m;Cost, EUR\n1,5;2,5\n3,5;4,5\n",
                   "Length, m~Cost, EUR/1,5~2,5/3,5~4,5/"));
    CHECK(reads_as("a,b\nx;y;z,1\nu;v;w,2\n", "a~b/x;y;z~1/u;v;w~2/"));
    CHECK(reads_as("\"a;b\",c\n\"x;y\",1\n", "a;b~c/x;y~1/"));
    CHECK(reads_as("-------\n|a |b |\n|-----|\n|1 |2 |\n|a |b |\n|3 |4 |\n", "a~b/1~2/3~4/"));
    CHECK(reads_as("Name\nLee, A\nKim\nNg\n", "Name/Lee, A/Kim/Ng/"));
    CHECK(reads_as("Cost\n1,5\n2,5\n", "Cost/1,5/2,5/"));
}

TEST(quotes_and_line_ends)
{
    CHECK(reads_as("a,b\r\"x\r\ny\",\"say \"\"hi\"\"\"\r\n  \n,,\n z , \" w \" ",
                   "a~b/x\r\ny~say \"hi\"/z~ w /"));
    CHECK(reads_as("a,b\n12\" pipe,1\n\"12\" pipe\",2\n\"Big\" one,3\n",
                   "a~b/12\" pipe~1/12\" pipe~2/\"Big\" one~3/"));
    CHECK(reads_as("a,b\n\"open,1\nx,2\n\"y\",3\n", "a~b/\"open~1/x~2/y~3/"));

    const char cut[] = "a,b\r\n1,2\r\n\"3,4\r\n5,6";
    Table *table = open_table((Span){cut, sizeof cut - 1}, 0);
    CHECK(table->fault == CSV_OPEN_QUOTE && table->fault_line == 3);
}

TEST(random_cells_come_back)
{
    static const char alphabet[] = "ab1 \",;\t|\n\r\\.";
    for (int round = 0; round < 2000; round++) {
        char text[1000], expected[1000];
        char delimiter = ",;\t|"[round % 4];
        int t = sprintf(text, "id%cname%cnote\n", delimiter, delimiter);
        int e = sprintf(expected, "id~name~note/");
        for (int cell = 0; cell < 3 * (1 + round % 7); cell++) {
            text[t++] = '"';
            for (int left = 1 + (int)random_between(0, 6); left > 0; left--) {
                char byte = alphabet[(int)random_between(0, sizeof alphabet - 1)];
                expected[e++] = text[t++] = byte;
                if (byte == '"')
                    text[t++] = byte;
            }
            t += sprintf(text + t, "\"%c", cell % 3 == 2 ? '\n' : delimiter);
            e += sprintf(expected + e, cell % 3 == 2 ? "/" : "~");
        }
        if (!CHECK(reads_as(text, expected)))
            break;
    }
}
