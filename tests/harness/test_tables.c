/* Tables as people save them, and the encodings and packing that any text may have. */
#include <stdlib.h>
#include <string.h>

#include "base/input_limits.h"
#include "harness/reading.h"
#include "support/testing.h"

#define TWO_POINTS "1.5 -2, 3 4.25"

TEST(one_table_saved_many_ways_reads_the_same)
{
    static const char *const files[] = {
        "1.5 -2\n3 4.25",
        "# x y\n 1.5\t-2 # first\r\n\r\n3 , 4.25\r",
        "# lat,lon\n1.5,-2\n3,4.25\n",
        "1.5,-2,\n,,\n3,4.25,\n",
        "\"1.5\",\"-2\"\n\"3\",\"4.25\"\n",
        "1,5;-2\n3;4,25\n",
        "1,5\t-2\n3\t4,25\n",
        "1.5 \u22122\n3\u00a04.25\n\x1a",
        "x,y\n1.5,-2\n3,4.25\n",
        "\ufeffY , X\r-2 , 1.5\r  \r4.25 , 3\r",
        "x y\n1.5 -2\n# no\n3 4.25\n",
        "Name\tLatitude\tLongitude\nA b\t-2\t1.5\n\t4.25\t3\n",
        "name,lat,lng\n\"A, \"\"B\"\"\n5,6\",-2,1.5\n#7,4.25,3\n",
        "name,x,y\n\"Big\" one,1.5,-2\n5\" pipe,3,4.25\n",
        "Easting (m);Northing [m];\n1,5;-2;\n;;\n3;4,25;\n",
        "x,y\n\"1,5\",-2\n3,\"4,25\"\n",
        "id|x|y\n1|1.5|-2\n2|3|4.25\n",
        "sep=,\n1.5,-2\n3,4.25\n",
        "```csv\nx,y\n1.5,-2\n3,4.25\n```\n",
        "sep=;\nx;y\n1.5;-2\n3;4.25\n",
        "Survey 2020,,\n,,\nid,x,y\n1,1.5,-2\n2,3,4.25\n",
        "Plot of y and x\n\"An odd title\n\nx,y\n1.5,-2\n3,4.25\n",
        "Sites, y, x\nx,y\n1.5,-2\n3,4.25\n",
        "[Sites]\n# y,x,z\nx,y\n1.5,-2\n3,4.25\n",
        "Point (survey)\nx,y\n1.5,-2\n3,4.25\n",
        "Name: a\nType: b\nx,y\n1.5,-2\n3,4.25\n",
        "# id,y,x\n1,-2,1.5\n# no\n2,4.25,3\n",
        "#,y,x\n1,-2,1.5\n#2,4.25,3\n",
        "x,y,note\n1.5,-2,a\n3,4.25\n",
        "x,y\n1.5,-2\n3,4.25,,\n",
        "X,Y,lat,lon\n1.5,-2,-2,1.5\n3,4.25,4.25,3\n",
        "WKT,id\n\"POINT (1.5 -2)\",1\n,2\nPOINT Z (3 4.25 9),3\n",
        "wkt\nMULTIPOINT (1.5 -2, 3 4.25)\n",
        "geom,x,y\n0101,1.5,-2\n0101,3,4.25\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        expect_items(TWO_POINTS, "", files[i]);
    expect_items("1 2 3 4", "segments", "y2,x2,id,Y1,X1\n4,3,a,2,1\n");
    expect_items("", "", "x,y\n");
    expect_items("", "id=name", "\n");
}

TEST(notes_say_what_was_taken)
{
    const char *notes = expect_items("2 1", "", "Title\nLat,Lon\n1,2\n");
    assert_non_null(strstr(notes, "x from column Lon and y from column Lat, from line 3"));
    assert_non_null(strstr(notes, "treated as planar"));
    assert_null(strstr(expect_items("1 2", "", "x,y\n1,2\n"), "planar"));
    assert_string_equal(expect_items("1 2", "", "1 2\n"), "");
    assert_non_null(strstr(expect_items("1 2", "", "1,2\n#N/A,3\n"), "even #N/A on line 2"));
}

TEST(columns_are_chosen_by_name_or_place)
{
    expect_items("3 1", "columns=C,a", "a;b;c\n1;2;3\n");
    expect_items("2 1", "columns=A,a", "a,A\n1,2\n");
    expect_items("3 1, 6 4", "columns=3,1", "1 2 3\n4 5 6\n");
    expect_items("1 2 b", "columns=2,3 id=n", "Title,,\nn,e,f\nb,1,2\n");
    expect_items("1 2 a b", "columns=2,3 id=1", "a b\t1\t2\n");
    expect_items("[1] 1 2", "columns=2,3 skip-bad-rows", "n,e,f\na,?,?\nb,1,2\n");
    expect_items("1 2", "columns=shape", "x,y,shape\n5,6,POINT(1 2)\n");
    expect_refusal("'north', 'east'; choose them with --columns", "", "north,east\n1,2\n");
    expect_refusal("no header has the columns a,z; this line has 'a', 'b'", "columns=a,z",
                   "a,b\n1,2\n");
    expect_refusal("--columns x,y or --columns lon,lat", "", "x,y,lon,lat\n1,2,3,4\n");
    expect_refusal("several columns could be", "", "x,x,y\n1,2,3\n");
    expect_refusal("expected 2 columns (x y), found 3", "", "1 2 3\n");
    expect_refusal("takes four columns", "segments columns=a,b", "a,b\n1,2\n");
    expect_refusal("no column 'name' for --id; choose from 'x', 'y'", "id=name", "x,y\n1,2\n");
}

TEST(decimal_marks_are_settled_or_asked_about)
{
    expect_items("1234.5 -1234567.25", "", "x;y\n1.234,5;-1.234.567,25\n");
    expect_items("1234.5 2000", "", "x,y\n\"1,234.5\",\"2,000\"\n");
    expect_items("1234.5 -1234.5", "", "x;y\n1\u202f234,5;\u22121 234,5\n");
    expect_items("1234.5 1", "", "x;y\n1'234.5;1\n");
    expect_items("1.234 5.678", "", "x;y\n1,234;5,678\n");
    expect_items("1.234 5.678", "", "x;y\n1.234;5.678\n");
    expect_items("1.234 1, 0.5 1", "", "x\ty\n1,234\t1\n0,500\t1\n");
    expect_items("1234 1", "decimal=point", "x\ty\n1,234\t1\n");
    expect_items("1.5 2.5", "decimal=comma", "1,5 2,5\n");
    static const char *const doubtful[] = {
        "x\ty\n1,234\t1\n",  "x;y\n1.234;5,5\n",    "x;y;z\n1.234;5.678;9,5\n",
        "x;y\n1.5;2\n1,5;2", "x;y\n31.953.764;2\n", "1,5 2,5\n",
    };
    for (size_t i = 0; i < COUNT_OF(doubtful); i++)
        expect_refusal("--decimal", "", doubtful[i]);
}

TEST(a_bad_row_is_named_or_skipped_with_its_index)
{
    static const char *const rows[][2] = {
        {"b,,4", "a number is missing in column x"},
        {"b,3", "a number is missing in column y"},
        {"b,n/a,4", "'n/a' is not a number"},
        {"b,3,inf", "'inf' is not a finite"},
        {"b,0x10,4", "'0x10' is not a number"},
        {"b,3 4,4", "'3 4' is not a number"},
        {"b,3,5,4,5", "expected 3 columns, found 5"},
        {"\"b,3,4", "a quote is opened and not closed"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        char file[128], cause[128];
        snprintf(file, sizeof file, "n,x,y\r\n\"a\r\na\",1,2\r\n\r\n%s\r\n\"c\",5,6\r\n",
                 rows[i][0]);
        snprintf(cause, sizeof cause, "file:5: %s", rows[i][1]);
        expect_refusal(cause, "", file);
        assert_non_null(
            strstr(expect_items("[0] 1 2 a\r\na, [2] 5 6 c", "skip-bad-rows id=n", file),
                   "skipped 1 bad row of 3"));
    }
    expect_items("[1] 1 2, [3] 3 4", "skip-bad-rows", "nan 0\n1,2\n7\n# no\n3 4\n");
    expect_refusal("file:3: expected 2 columns", "", "1 2\n3,4\n5\n");
    expect_refusal("file:3: expected 4 columns", "", "n,x,y,z\na,1,2,\nb,7,3,4,\n");
    expect_refusal("every row is bad", "skip-bad-rows", "x,y\na,b\n");
    expect_refusal("file:4: this is a row of totals", "", "n,x,y\na,1,2\nb,3,4\nTotal,4,6\n");
    expect_items("1 2, 3 4, 4 6, 9 9", "", "n,x,y\na,1,2\nb,3,4\nc,4,6\nTotal,9,9\n");
}

TEST(any_encoding_gives_the_same_ids)
{
    static const char *const cases[][3] = {
        {"UTF-8", "Zo\u00eb \U0001F600", ""},
        {"UTF-16", "Zo\u00eb \U0001F600", ""},
        {"UTF-16BE", "Zo\u00eb", ""},
        {"UTF-16LE", "Zo\u00eb", ""},
        {"UTF-32", "Zo\u00eb", ""},
        {"CP1252", "Zo\u00eb \u20ac", ""},
        {"CP1251", "\u0416\u0443\u043a", "encoding=cp1251"},
        {"CP932", "\u30dd\u8868", "encoding=cp932"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char text[64], flags[64], expected[64];
        snprintf(text, sizeof text, "n|x|y\n%s|1|2\n", cases[i][1]);
        snprintf(flags, sizeof flags, "id=n %s", cases[i][2]);
        snprintf(expected, sizeof expected, "1 2 %s", cases[i][1]);
        size_t size;
        char *bytes = encoded(cases[i][0], text, &size);
        const char *notes = expect_bytes(expected, flags, bytes, size);
        assert_int_equal(strstr(notes, "--encoding") != NULL, strcmp(cases[i][0], "CP1252") == 0);
        if (*cases[i][2])
            expect_refused_bytes("--encoding", "id=n", bytes, size);
        free(bytes);
    }
    expect_bytes("1 2", "", "n,x,y\na\0,1,2", 12);
    expect_refused_bytes("NUL bytes, so it may not be text", "", "1 2\n3 4\0\0", 9);
    expect_refused_bytes("NUL bytes, so it is not text", "", "in.tar\0\0\0\n1 2", 13);
    expect_refused_bytes("an empty zip archive", "", (char[22]){"PK\5\6"}, 22);
    expect_refusal("a split zip archive", "", "PK\7\10PK\3\4");
    expect_refusal("a 7-Zip archive", "", "7z\xbc\xaf\x27\x1c");
    expect_refusal("a RAR archive", "", "Rar!\x1a\7");
    expect_refused_bytes("truncated in UTF-16LE", "", "\xff\xfe\x31\0\x20", 5);
    expect_refusal("unknown encoding", "encoding=klingon", "1 2");
    expect_refusal("a zip archive or a workbook", "", "PK\3\4");
}

TEST(gzip_is_whole_and_bounded)
{
    size_t size = 4;
    char *member = gzipped("1 2\n", &size), twice[128] = "";
    memcpy(mempcpy(twice, member, size), member, size);
    expect_bytes("1 2, 1 2", "", twice, 2 * size + 3);
    for (size_t cut = 2; cut < size; cut++)
        expect_refused_bytes("truncated", "skip-bad-rows", member, cut);
    member[size - 5] ^= 1;
    expect_refused_bytes("damaged", "", member, size);
    free(member);

    char *run = calloc(size = MEBIBYTE, 1);
    assert_non_null(run);
    member = gzipped(run, &size);
    for (size_t i = 0; i < MEBIBYTE / size; i++)
        memcpy(run + i * size, member, size);
    expect_refused_bytes("limit of 100 times", "", run, MEBIBYTE / size * size);
    free(member);
    free(run);
}

TEST(long_and_wide_lines_are_refused)
{
    size_t size = MOST_LINE_BYTES + 5;
    char *text = malloc(size);
    assert_non_null(text);
    memset(text, ',', size);
    text[0] = text[2] = '1';
    text[3] = '\n';
    expect_refused_bytes("file:2: the line is over the limit", "skip-bad-rows", text, size);
    expect_refused_bytes("file:2: the row is over the limit", "", text, 4 + MOST_COLUMNS);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_table_saved_many_ways_reads_the_same),
        cmocka_unit_test(notes_say_what_was_taken),
        cmocka_unit_test(columns_are_chosen_by_name_or_place),
        cmocka_unit_test(decimal_marks_are_settled_or_asked_about),
        cmocka_unit_test(a_bad_row_is_named_or_skipped_with_its_index),
        cmocka_unit_test(any_encoding_gives_the_same_ids),
        cmocka_unit_test(gzip_is_whole_and_bounded),
        cmocka_unit_test(long_and_wide_lines_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
