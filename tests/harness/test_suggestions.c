#include "harness/shell.h"
#include "support/testing.h"

TEST(a_typo_gets_a_suggestion)
{
    expect_fragment(2, "did you mean verify?", "$geobench verfiy");
    expect_fragment(2, "did you mean delaunay?", "$geobench delauny");
    expect_fragment(2, "did you mean run?", "$geobench rnu");
    expect_fragment(2, "did you mean --version?", "$geobench version");
    expect_fragment(2, "did you mean --collinear?", "$geobench hull --colinear");
    expect_fragment(2, "did you mean --trials?", "$geobench run hull --trails=1000000");
    expect_fragment(2, "did you mean --threads?", "$geobench hull -threads 2");
    expect_fragment(2, "did you mean voronoi?", "$geobench run vornoi");
    expect_fragment(2, "did you mean hull?", "$geobench list algorithms HULL");
    expect_fragment(2, "did you mean algorithms?", "$geobench list algorithm hull");
    expect_fragment(2, "did you mean graham?", "$geobench hull -a grahm");
    expect_fragment(2, "did you mean akl+andrew?", "$geobench run hull -a auto,akl-andrew");
    expect_fragment(2, "did you mean cgal?", "$geobench run hull -a CGAL");
    expect_fragment(2, "did you mean gaussian?", "$geobench gen gausian -n 1");
    expect_fragment(2, "did you mean spread?", "$geobench gen clusters:sprad=1 -n 1");
}

TEST(the_start_of_a_name_is_enough)
{
    expect_fragment(2, "did you mean kirkpatrick-seidel?", "$geobench hull -a kirk");
}

TEST(a_name_like_none_gets_only_the_list)
{
    expect_fragment(2, "'fastest'; choose from andrew", "$geobench hull -a fastest");
    expect_fragment(2, "''; choose from hull", "$geobench ''");
    expect_fragment(2, "'-x' for hull; choose from --", "$geobench hull -x");
    expect_fragment(2, "'; choose from hull", "$geobench hull$(printf %0500d 0)");
    expect_fragment(2, "for hull; choose from uniform", "$geobench run hull -g shrot");
}

TEST(a_known_name_that_does_not_suit_gets_the_reason)
{
    expect_fragment(2, "presorted must be given a sorted copy", "$geobench hull -a akl+presorted");
    expect_fragment(2, "melkman must be given a simple", "$geobench run hull -a akl+melkman");
    expect_fragment(2, "melkman must be given a simple", "$geobench verify hull -a akl+melkman");
    expect_fragment(2, "melkman must be given a simple", "$geobench run table-9-2 -a akl+melkman");
    expect_fragment(2, "built-in algorithm, and cgal is not", "$geobench hull -a akl+cgal");
    expect_fragment(2, "'blobs' makes regions, and hull takes points",
                    "$geobench run hull -g blobs");
}

TEST(what_would_be_refused_is_not_suggested)
{
    expect_fragment(2, "'akl+melkmen'; choose from", "$geobench hull -a akl+melkmen");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_typo_gets_a_suggestion),
        cmocka_unit_test(the_start_of_a_name_is_enough),
        cmocka_unit_test(a_name_like_none_gets_only_the_list),
        cmocka_unit_test(a_known_name_that_does_not_suit_gets_the_reason),
        cmocka_unit_test(what_would_be_refused_is_not_suggested),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
