/* What --steps takes and refuses. The pages themselves are tested in tests/browser. */
#include "harness/shell.h"
#include "support/testing.h"

TEST(the_answer_is_printed_as_without_the_flag)
{
    expect_output(0, "geobench: auto has no steps to play, so this is -a fortune",
                  "$geobench gen uniform -n 30 > p && $geobench voronoi p > plain && "
                  "$geobench voronoi p --steps v.html > played && cmp plain played && "
                  "grep -q 'voronoi -a fortune' v.html");
}

TEST(the_page_defines_the_colours_that_it_shares_with_reports)
{
    expect_output(0, "10",
                  "echo 1 2 | $geobench hull -a andrew --steps one.html > /dev/null && "
                  "grep -cE -e '--(ink|paper|faint|rule|wash): #' one.html");
}

TEST(a_variant_without_a_player_is_refused_with_those_that_have_one)
{
    expect_output(
        2,
        "geobench: --steps cannot play hull -a auto; it plays hull -a andrew, hull -a "
        "graham, hull -a jarvis, hull -a quickhull, intersect -a sweep and voronoi -a fortune",
        "$geobench hull -a auto --steps no.html < /dev/null");
    expect_fragment(2, "cannot play hull -a akl+andrew;",
                    "$geobench hull -a akl+andrew --steps no.html < /dev/null");
    expect_fragment(2, "cannot play emst;", "$geobench emst --steps no.html < /dev/null");
    expect_exit(1, "test -e no.html");
}

TEST(five_hundred_items_are_the_most)
{
    expect_exit(0, "$geobench gen circle -n 500 | $geobench hull -a graham --steps most.html");
    expect_output(2, "geobench: --steps plays at most 500 segments, and the input has 501",
                  "$geobench gen short -n 501 | $geobench intersect -a sweep --steps over.html");
    expect_exit(1, "test -e over.html");
}

TEST(neither_an_input_nor_the_answer_is_replaced)
{
    expect_exit(0, "echo 1 2 > in.csv && cp in.csv in.html && ln -s in.csv link.html");
    expect_fragment(2, "must end in .html", "$geobench hull --steps in.csv < /dev/null");
    expect_fragment(2, "which is an input", "$geobench hull in.html --steps ./in.html");
    expect_fragment(2, "which is an input", "$geobench hull --steps in.html < in.html");
    expect_fragment(2, "which is an input", "$geobench hull in.csv --steps link.html");
    expect_fragment(2, "which is an input",
                    "$geobench voronoi in.csv --clip in.html --steps in.html");
    expect_fragment(2, "holds the answer", "$geobench hull in.csv -o ./a.html --steps a.html");
    expect_fragment(2, "holds the answer", "$geobench hull in.csv --steps b.html > b.html");
    expect_output(0, "1 2\n1 2\n0 1 2\n0 1 2", "cat in.csv in.html a.html b.html");
}

TEST(a_page_that_does_not_fit_leaves_the_earlier_one)
{
    expect_fragment(
        3, "cannot write kept.html",
        "echo old > kept.html && ulimit -f 8 && echo 1 2 | $geobench hull --steps kept.html");
    expect_output(0, "old", "cat kept.html*");
}

TEST(the_timed_library_has_no_hooks)
{
    expect_exit(0, "nm $build/objects/counted.o | grep -q gb_the_watcher");
    expect_exit(1, "nm $build/libgeobench.a | grep gb_the_watcher");
}

TEST(the_books_report_links_a_page_for_each_player)
{
    expect_output(0, "6",
                  "mkdir book && cp $project/results/reference/*/run.json "
                  "$project/results/reference/*/trials.csv book && "
                  "PATH= $geobench report book > log 2>&1 && cd book && "
                  "grep -l '</html>' $(grep -o 'steps-[a-z]*.html' report.html) | wc -l");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_answer_is_printed_as_without_the_flag),
        cmocka_unit_test(the_page_defines_the_colours_that_it_shares_with_reports),
        cmocka_unit_test(a_variant_without_a_player_is_refused_with_those_that_have_one),
        cmocka_unit_test(five_hundred_items_are_the_most),
        cmocka_unit_test(neither_an_input_nor_the_answer_is_replaced),
        cmocka_unit_test(a_page_that_does_not_fit_leaves_the_earlier_one),
        cmocka_unit_test(the_timed_library_has_no_hooks),
        cmocka_unit_test(the_books_report_links_a_page_for_each_player),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
