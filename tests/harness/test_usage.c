/* What --help says is true, and a command line that does not fit it is told why. */
#include "harness/shell.h"
#include "support/testing.h"

#define FEATURE(type, coordinates)                                                                 \
    "'{\"type\":\"Feature\",\"properties\":{\"name\":\"a\"},\"geometry\":{\"type\":\"" type        \
    "\",\"coordinates\":" coordinates "}}'"

/* Those that the examples name. */
static int write_files(void **state)
{
    if (enter_scratch_folder(state) != 0)
        return -1;
    expect_exit(
        0, "printf 'name,x,y\\na,0,0\\nb,2,0\\nc,1,3\\n' | tee places.csv sites.csv queries.csv");
    expect_exit(0, "printf 'name,xmin,ymin,xmax,ymax\\na,0,0,2,2\\n' > rectangles.csv");
    expect_exit(0, "printf 'name,x,y,r\\na,0,0,2\\n' > circles.csv");
    expect_exit(0, "printf '+ 1 2\\n?\\n' > operations.txt");
    expect_exit(0, "echo 'POLYGON ((0 0, 2 0, 1 3, 0 0))' | tee lake.wkt park.wkt");
    expect_exit(
        0, "echo " FEATURE("LineString", "[[0,0],[2,1]]") " | tee roads.geojson rivers.geojson");
    expect_exit(
        0, "echo " FEATURE("Polygon",
                           "[[[0,0],[2,0],[1,3],[0,0]]]") " | tee parcels.geojson zones.geojson");
    return 0;
}

#define FOR_EACH_PROBLEM "for problem in $($geobench list problems | cut -d ' ' -f 1); do "

TEST(each_problems_example_runs)
{
    expect_fragment(0, "overlay ran",
                    FOR_EACH_PROBLEM
                    "example=$($geobench $problem --help | sed -n 's/^example: geobench //p');"
                    "$geobench $example > log 2>&1 || { echo $example; cat log; exit 1; };"
                    "test $problem != overlay || echo $problem ran; done");
}

TEST(each_problems_usage_has_the_files_that_it_takes)
{
    expect_fragment(
        0, "overlay FILE FILE2",
        FOR_EACH_PROBLEM
        "files='[FILE [FILE2]]';"
        "case $($geobench $problem absent 2>&1; $geobench $problem absent too 2>&1) in "
        "*'takes two files'*) files='FILE FILE2';; *'takes one file'*) files='[FILE]';; esac;"
        "$geobench $problem --help | grep -F \"$problem $files [FLAGS]\" || exit; done");
}

TEST(the_books_help_has_the_books_trials)
{
    expect_output(0, "100\n100",
                  "$geobench book --help | sed -n 's/^ *--trials .*default: \\(.*\\))/\\1/p';"
                  "$geobench list experiments table-9-2 | sed -n 's/^trials = //p'");
}

TEST(a_missing_value_is_named)
{
    expect_fragment(2, "--output lacks its value, OUT", "$geobench hull places.csv -o");
    expect_output(2, "geobench: --project lacks its value, auto|CRS: the flag -o follows it",
                  "$geobench overlay parcels.geojson zones.geojson --project -o dry.csv");
    expect_fragment(2, "--size lacks its value, N: the flag --seed",
                    "$geobench gen disk -n --seed 2");
    expect_fragment(2, "--id lacks its value", "$geobench voronoi --id --box -1,-1,1,1");
    expect_fragment(2, "--threads takes the flag --format=csv as its value",
                    "$geobench hull places.csv --threads --format=csv");
    expect_fragment(2, "--collinear takes no value", "$geobench hull --collinear=1");
    expect_fragment(2, "no place for 'c'", "$geobench overlay a b c");
}

TEST(a_value_may_begin_with_a_dash)
{
    expect_output(0, "",
                  "echo 1 2 | $geobench voronoi --box -1,-1,4,4 -o -out.txt && test -s ./-out.txt");
    expect_output(0, "", "echo 1 2 | $geobench hull --output=-a && test -s ./-a");
    expect_fragment(0, "warning: --output takes the flag --collinear",
                    "$geobench hull places.csv -o --collinear && test -s ./--collinear");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_problems_example_runs),
        cmocka_unit_test(each_problems_usage_has_the_files_that_it_takes),
        cmocka_unit_test(the_books_help_has_the_books_trials),
        cmocka_unit_test(a_missing_value_is_named),
        cmocka_unit_test(a_value_may_begin_with_a_dash),
    };
    return cmocka_run_group_tests(tests, write_files, leave_scratch_folder);
}
