/* Each answer format, and the reading flags from the command line to the answer. */
#include <stdlib.h>
#include <string.h>

#include "formats/output.h"
#include "harness/reading.h"
#include "harness/shell.h"
#include "support/testing.h"

/* Row 1 is bad, so the triangle's corners are 0, 2 and 3. */
#define SITES "printf 'name,x,y\\n=a,0,0\\nb,?,0\\n\"c \"\",\",2,0\\nd,0,2\\n' | $geobench "
#define SKIPPING " --skip-bad-rows 2> notes"

static void expect_answer(const char *text, const char *command)
{
    char whole[1024], marked[512];
    snprintf(whole, sizeof whole, "<%s>", text);
    snprintf(marked, sizeof marked, "printf '<' && %s && printf '>'", command);
    expect_output(0, whole, marked);
}

TEST(a_hull_in_every_format)
{
    expect_answer("0 0 0\n3 0 2\n2 2 0\n", SITES "hull" SKIPPING);
    expect_answer("index,x,y,name\n0,0,0,'=a\n3,0,2,d\n2,2,0,\"c \"\",\"\n",
                  SITES "hull --format csv --id name" SKIPPING);
    expect_answer("{\"problem\":\"hull\",\"vertices\":[\n{\"index\":0,\"x\":0,\"y\":0},\n"
                  "{\"index\":3,\"x\":0,\"y\":2},\n{\"index\":2,\"x\":2,\"y\":0}\n]}\n",
                  SITES "hull --format json" SKIPPING);
    expect_fragment(
        0,
        "{\"indices\":[0,2,3],\"name\":[\"=a\",\"c \\\",\",\"d\"]},\"geometry\":{\"type\":"
        "\"Polygon\",\"coordinates\":[[[0,0],[2,0],[0,2],[0,0]]]}}\n]}",
        SITES "hull --format geojson --id name" SKIPPING);
    expect_answer("POLYGON ((0 0, 2 0, 0 2, 0 0))\n", SITES "hull --format wkt" SKIPPING);
    expect_answer("OFF\n4 1 0\n0 0 0\n0 0 0\n2 0 0\n0 2 0\n3 0 2 3\n",
                  SITES "hull --format off" SKIPPING);
    expect_answer("3\n0\n2\n3\n", SITES "hull --format qhull" SKIPPING);
    expect_answer("sequenceInt\n0\n3\n2\n", SITES "hull --format pbbs" SKIPPING);
}

TEST(a_hull_of_no_area_is_no_polygon)
{
    expect_answer("LINESTRING (0 0, 1 1, 3 3)\n",
                  "printf '3 3\\n0 0\\n1 1' | $geobench hull --collinear --format wkt");
    expect_answer("POINT (2 2)\n", "printf '2 2\\n2 2' | $geobench hull --format wkt");
    expect_answer("{\"type\":\"FeatureCollection\",\"features\":[\n]}\n",
                  "$geobench hull --format geojson");
}

TEST(triangles_and_crossings_keep_their_indices)
{
    expect_answer("i,j,k,name_i,name_j,name_k\n0,2,3,'=a,\"c \"\",\",d\n",
                  SITES "delaunay --format csv --id name" SKIPPING);
    expect_answer("1\n0 2 3\n", SITES "delaunay --format qhull" SKIPPING);
    expect_answer("pbbs_triangles\n4\n1\n0 0\n0 0\n2 0\n0 2\n0 2 3\n",
                  SITES "delaunay --format pbbs" SKIPPING);
#define SEGMENTS "printf 'x,x1,y1,x2,y2\\na,,,,\\nb,0,0,2,2\\n@c,0,2,2,0' | $geobench intersect "
    expect_answer("x,y,segments,x_segments\n1,1,1 2,\"b; '@c\"\n",
                  SEGMENTS "--format csv --id x" SKIPPING);
    expect_fragment(0,
                    "\"segments\":[1,2]},\"geometry\":{\"type\":\"Point\",\"coordinates\":[1,1]}",
                    SEGMENTS "--format geojson" SKIPPING);
    expect_fragment(2, "choose from text csv tsv json geojson gpkg shp fgb wkt off npy",
                    SEGMENTS "--format qhull");
}

TEST(two_files_share_the_flags_that_suit_them)
{
#define LAYERS "$geobench red-blue roads.csv river.wkt "
    expect_answer(
        "i,j,x,y,road\n1,0,1,1,A1\n",
        "printf 'road,a,b,c,d\\nM1,,,,\\nA1,0,0,2,2' > roads.csv && echo 'LINESTRING (0 2, "
        "2 0)' > river.wkt && " LAYERS "--columns a,b,c,d --id road --format csv" SKIPPING);
    expect_fragment(2, "neither file has 'nom'",
                    LAYERS "--columns a,b,c,d --id nom --skip-bad-rows");
    expect_fragment(2, "neither file has the columns",
                    "$geobench red-blue river.wkt river.wkt --columns a");
    expect_answer("LINESTRING (0 0, 2 2)\nLINESTRING (0 2, 2 0)\n",
                  "printf '0 0 2 2\\n5 5 6 6\\n0 2 2 0' | $geobench any-intersection --format wkt");
}

TEST(voronoi_has_a_row_for_every_input_row)
{
#define CELLS "printf 'n,x,y\\na,,\\nb,0,0\\nc,9,0\\nd,,' | $geobench voronoi --box 0,0,1,1 "
    expect_answer("0\n1 0 0 0 1 1 1 1 0\n2\n3\n", CELLS SKIPPING);
    expect_answer("index,WKT,n,area,neighbours\n0,,a,0,\n1,\"POLYGON ((0 0, 1 0, 1 1, 0 1, 0 "
                  "0))\",b,1,\n2,,c,0,\n3,,d,0,\n",
                  CELLS "--format csv --id n" SKIPPING);
    expect_fragment(0, "{\"index\":2,\"n\":\"c\",\"area\":0,\"neighbours\":[]},\"geometry\":null}",
                    CELLS "--format geojson --id n" SKIPPING);
    expect_fragment(0, "{\"index\":1,\"vertices\":[0,1,2,3],\"edges\":[0,1,2,3],",
                    CELLS "--format json" SKIPPING);
    expect_answer("OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3\n",
                  CELLS "--format off" SKIPPING);
    expect_fragment(0, "skipped 2 bad rows of 4", "cat notes");
}

TEST(cells_carry_their_area_and_neighbours)
{
#define STRIPS "$geobench voronoi strips.csv --box 0,0,8,2 2> notes "
#define LAST_TWO " --format tsv | cut -f 3- | tr '\\t' ,"
    expect_exit(0, "printf 'area,x,y\\nn,0,1\\nm,2,1\\ns,6,1\\nt,0,1' > strips.csv");
    expect_answer("area,neighbours\n2,1\n6,0 2\n8,1\n2,1\n", STRIPS LAST_TWO " | sed 's/2 0/0 2/'");
    expect_answer("area,neighbours\n2,\n6,\n8,\n2,\n", STRIPS "-a half-plane" LAST_TWO);
    expect_fragment(0, "{\"index\":2,\"area\":8,\"neighbours\":[1]}", STRIPS "--format geojson");
    expect_fragment(0, "index,WKT,area,cell_area,neighbours", STRIPS "--format csv --id area");
    expect_fragment(0, "\"area\":\"s\",\"cell_area\":8,", STRIPS "--format geojson --id area");
    expect_fragment(0, "\"area_index\":\"s\",", STRIPS "--format json --id area");
    expect_fragment(0, "\"area\":3e30,",
                    "printf '1e30 1e30\\n3 0\\n0 3' > needle; echo 0 0 | "
                    "$geobench voronoi --clip needle --format geojson");
}

TEST(each_file_may_have_its_own_id)
{
#define NEAREST "$geobench nearest wells.csv farms.csv --format csv "
    expect_exit(0, "printf 'well,farm,x,y\\nw,no,0,0' > wells.csv; "
                   "printf 'farm,x,y\\nf,3,4' > farms.csv");
    expect_answer("q,i,distance,farm,well\n0,0,5,f,w\n", NEAREST "--id well --id farm 2> notes");
    expect_exit(1, "grep warning notes");
    expect_answer("q,i,distance,farm_q,farm_i\n0,0,5,f,no\n", NEAREST "--id farm 2> notes");
    expect_fragment(2, "the second file has no 'well'", NEAREST "--id farm --id well");
    expect_fragment(2, "at most once for each file", NEAREST "--id well --id farm --id x");
    expect_fragment(0, "only 'farm' is carried", "$geobench hull wells.csv --id well --id farm");
}

TEST(points_that_drop_out_of_a_graph_are_counted)
{
    expect_output(
        0, "4",
        "printf 'x,y\\n?,0\\n1,0\\n0,0\\n0,1\\n-0,0\\n1,0' > twins; for graph in emst rng "
        "gabriel delaunay; do $geobench $graph twins --skip-bad-rows; done 2>&1 | "
        "grep -c '2 points are equal.*index 4 repeats 2'");
    expect_answer("", "printf '0 0\\n1 1\\n2 2' | $geobench delaunay");
}

TEST(a_tiny_circle_is_never_empty)
{
    expect_fragment(0, "POLYGON ((",
                    "printf '7 7\\n7.000000000000001 7' > tiny; "
                    "$geobench enclosing-circle tiny --format wkt | cut -c -10");
    expect_answer("POINT (7 7)\n", "$geobench empty-circle tiny --format wkt");
}

TEST(the_extension_chooses_the_format)
{
    expect_answer("POINT (1 2)\n0 1 2\n0 1 2\n",
                  "echo 1 2 > in && $geobench hull in -o a.WKT && $geobench hull in -o a.out && "
                  "$geobench hull in --format text -o a.csv && cat a.WKT a.out a.csv");
    expect_fragment(2, "POINT (1 2)",
                    "echo 1 | $geobench hull -o a.WKT; code=$?; cat a.WKT; exit $code");
    expect_fragment(
        3, "POINT (1 2)",
        "ln -s a.WKT link.wkt; $geobench gen disk -n 9k | (ulimit -f 1; $geobench voronoi "
        "-o link.wkt); code=$?; test -L link.wkt && cat a.WKT; exit $code");
}

TEST(what_gen_writes_reads_back)
{
    expect_answer(
        "",
        "$geobench gen disk -n 40 | $geobench voronoi > cells && test -s cells && for f in "
        "csv tsv geojson json wkt qhull pbbs npy.gz tsv.gz; do $geobench gen disk -n 40 -o p.$f && "
        "$geobench voronoi p.$f 2> notes | cmp - cells; done");
    expect_answer("",
                  "$geobench gen long -n 40 | $geobench intersect > met && test -s met && for f in "
                  "csv geojson wkt; do $geobench gen long -n 40 --format $f | gzip | "
                  "$geobench intersect 2> notes | cmp - met; done");
    expect_fragment(2, "npy holds no regions", "$geobench gen blobs -n 32 --format npy");
    expect_fragment(2, "holds no segments", "$geobench gen long -n 4 --format qhull");
}

TEST(run_and_verify_take_the_reading_flags)
{
    expect_fragment(
        0, "hull,auto,t.csv,3,",
        "printf 'a;b;c\\n0;0;1\\n1;0;2\\n?;0;?\\n0;1;5' > t.csv && $geobench run hull -a "
        "auto --input t.csv --columns a,b --skip-bad-rows --trials 1 -o raced > log && "
        "cat raced/summary.csv");
    expect_fragment(0, "skipped 1", "$geobench run raced/run.json -o again");
    expect_fragment(0, "skipped 1",
                    "$geobench verify hull -a auto --input t.csv --columns 1,2 --skip-bad-rows");
    expect_fragment(
        2, "is read in two ways",
        "printf '[%s]\\nproblem=hull\\ninput=t.csv\\nskip-bad-rows=true\\ncolumns=%s\\n' "
        "one a,b two c,b > two.ini; $geobench run two.ini");
    expect_fragment(2, "needs an input file", "$geobench run hull --columns a,b");
}

static size_t pair_count(const answer *result)
{
    return result->index_count / 2;
}

static size_t pair_at(const items *input, const answer *result, size_t row, answer_value *values)
{
    (void)input;
    values[0].word = "no";
    values[1].item = result->indices[2 * row];
    values[2].item = result->indices[2 * row + 1];
    return row == 0 ? 3 : 1;
}

TEST(a_form_may_have_words_short_rows_and_two_files)
{
    const problem pairs = {
        .name = "pairs",
        .line_count = pair_count,
        .form = {"rows",
                 LAYOUT_ROWS,
                 {{"verdict", COLUMN_WORD, 0}, {"i", COLUMN_ITEM, 0}, {"j", COLUMN_ITEM, 1}},
                 pair_at},
    };
    static const char *const texts[] = {"n,x,y\na,1,2", "n,x,y\nb,,\nc,3,4"};
    static const char *const answers[][2] = {
        {"text", "no 0 1\nno\n"},
        {"csv", "verdict,i,j,n_i,n_j\nno,0,1,a,c\nno,,,,\n"},
        {"json", "{\"problem\":\"pairs\",\"rows\":[\n{\"verdict\":\"no\",\"i\":0,\"n_i\":\"a\","
                 "\"j\":1,\"n_j\":\"c\"},\n{\"verdict\":\"no\"}\n]}\n"},
    };
    dataset files[2];
    failure error;
    for (size_t i = 0; i < 2; i++)
        assert_true(
            read_bytes(texts[i], strlen(texts[i]), "id=n skip-bad-rows", &files[i], &error));
    const items both = {ITEM_POINT, 2, .has_layers = true, .first_count = 1};
    answer result = {.index_count = 4, .indices = (gb_index[4]){0}};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        const answer_format *format;
        char written[256] = "";
        FILE *out = fmemopen(written, sizeof written, "w");
        assert_non_null(out);
        assert_true(find_answer_format(&pairs, answers[i][0], NULL, &format, &error));
        format->write(&(solution){&pairs, &both, &result, .files = files}, out);
        fclose(out);
        assert_string_equal(written, answers[i][1]);
    }
    dataset_free(&files[0]);
    dataset_free(&files[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hull_in_every_format),
        cmocka_unit_test(a_hull_of_no_area_is_no_polygon),
        cmocka_unit_test(triangles_and_crossings_keep_their_indices),
        cmocka_unit_test(two_files_share_the_flags_that_suit_them),
        cmocka_unit_test(voronoi_has_a_row_for_every_input_row),
        cmocka_unit_test(cells_carry_their_area_and_neighbours),
        cmocka_unit_test(each_file_may_have_its_own_id),
        cmocka_unit_test(points_that_drop_out_of_a_graph_are_counted),
        cmocka_unit_test(a_tiny_circle_is_never_empty),
        cmocka_unit_test(the_extension_chooses_the_format),
        cmocka_unit_test(what_gen_writes_reads_back),
        cmocka_unit_test(run_and_verify_take_the_reading_flags),
        cmocka_unit_test(a_form_may_have_words_short_rows_and_two_files),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
