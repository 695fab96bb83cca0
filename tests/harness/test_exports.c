/* The terminal's counts and the exported tables, from a folder that is made up. */
#include <stdio.h>
#include <string.h>

#include "harness/shell.h"
#include "support/testing.h"

static void put_trials(FILE *out, const char *entry, double seconds, double spread, int predicates)
{
    for (int trial = 0; trial < 6; trial++)
        fprintf(out, "hull,%s,1,%d,ok,%g,4,3,%d,0\n", entry, trial,
                seconds * (trial % 2 ? 1 + spread : 1 - spread), predicates);
}

/* At n = 20, `noisy` is far slower on average than `near`, and yet only it ties. */
static int make_up_folder(void **state)
{
    if (enter_scratch_folder(state) != 0)
        return -1;
    expect_exit(0, "mkdir made && cp $project/tests/formats/1/folder/run.json made");
    FILE *out = fopen("made/trials.csv", "w");
    if (!out)
        return -1;
    fputs("problem,algorithm,input,n,threads,trial,status,seconds,output_size,page-faults,"
          "predicates,events\n",
          out);
    put_trials(out, "fast,ring,20", 2, 0, 21);
    put_trials(out, "near,ring,20", 2.1, 0, 22);
    put_trials(out, "noisy,ring,20", 3, 0.6, 23);
    put_trials(out, "fast,line,7", 1, 0, 71);
    put_trials(out, "fast,ring,10", 1, 0, 11);
    put_trials(out, "near,ring,10", 0.5, 0, 12);
    put_trials(out, "fast,ring,30", 3, 0, 31);
    put_trials(out, "near,ring,30", 0.1, 0, 32);
    fputs("hull,near,ring,30,1,6,timeout,,,,,\n", out);
    return fclose(out);
}

/* With no gnuplot to find, no time goes into figures. */
#define REPORT "PATH=/nowhere $geobench report made 2>/dev/null "

static void expect_text(const char *text, const char *wanted)
{
    if (!strstr(text, wanted))
        fail_msg("wanted:\n%s\nin:\n%s", wanted, text);
}

TEST(a_table_has_an_inputs_sizes_with_winners_ties_and_failures)
{
    const char *text = output_of(0, REPORT "--format markdown");
    expect_text(text, "| n | 10 | 20 | 30 |\n"
                      "|:--|--:|--:|--:|\n"
                      "| *mean time* |  |  |  |\n"
                      "| fast | 1 s | ≈ **2 s** | 3 s |\n"
                      "| near | **500 ms** | 2.1 s | *timeout* |\n"
                      "| noisy |  | ≈ **3 s** |  |\n");
    expect_text(text, "| *predicates* |  |  |  |\n"
                      "| fast | 11 | 21 | 31 |\n"
                      "| near | 12 | 22 |  |\n"
                      "| noisy |  | 23 |  |\n\n");
    expect_output(0, "2", "grep -c '^## ' made/report.md");
    expect_text(output_of(0, REPORT "--format latex"),
                "{fast} & 1 s & $\\approx$\\,\\textbf{2 s} & 3 s \\\\\n"
                "{near} & \\textbf{500 ms} & 2.1 s & \\textit{timeout} \\\\\n");
}

TEST(one_size_has_its_measures_as_columns_and_a_lone_entry_wins_nothing)
{
    expect_text(output_of(0, REPORT "--format markdown"),
                "| answer size | memory | predicates |\n"
                "|:--|--:|--:|--:|--:|--:|--:|\n"
                "| fast | 1 s | 1 s to 1 s | 1.00x | 4 | - | 71 |\n");
}

/* Of the book's twelve sizes of uniform points, `heap` has the first nine. */
TEST(a_baseline_has_ratios_only_where_it_has_a_time)
{
    expect_output(0, "| andrew | r | r | r | r | r | r | r | r | r |  |  |  |",
                  "mkdir book && cp $project/results/reference/amd-epyc-zen4-vm/run.json book && "
                  "cp $project/results/reference/amd-epyc-zen4-vm/trials.csv book && "
                  "PATH=/nowhere $geobench report book --format markdown --baseline heap 2>&1 | "
                  "grep -m 1 '^| andrew | [0-9.]*x' | sed 's/[0-9.]*x ([^)]*)/r/g'");
}

/* run.json has none of these cells, as it lacks the last of a run that was killed. */
#define REPORT_ON(folder, rows)                                                                    \
    "mkdir " folder " && cp made/run.json " folder " && (head -1 made/trials.csv; " rows           \
    ") >" folder "/trials.csv && PATH=/nowhere $geobench report " folder " 2>/dev/null "

TEST(prepared_input_wins_nothing_in_a_cell_that_run_json_lacks)
{
    const char *text = output_of(
        0, REPORT_ON("killed",
                     "grep ,ring,10, made/trials.csv | sed s/near/presorted/") "| tr -s ' '");
    expect_text(text, "n = 10. run.json lacks this cell");
    expect_text(text, "\n 1 fast 1 s");
    expect_text(text, "\n apart presorted 500 ms");
}

TEST(too_few_trials_make_no_tie)
{
    const char *text = output_of(
        0, REPORT_ON("hasty", "grep ',ring,[12]0,1,0,' made/trials.csv") "--format markdown");
    expect_text(text, "| fast | 1 s | 2 s |\n| near | 500 ms | 2.1 s |\n");
    expect_text(text, "too few to tell who leads");
}

TEST(a_cpus_name_loses_its_padding)
{
    expect_output(
        0, "## hull on line, n = 7, on Z80",
        "cp -r made padded && sed -i 's/\"cpu\": \"[^\"]*/\"cpu\": \"Z80  /' padded/run.json && "
        "PATH=/nowhere $geobench report padded --format markdown 2>&1 | grep 'line.*Z80$'");
}

TEST(the_terminal_shows_the_counts_that_were_asked_for)
{
    expect_text(output_of(0, REPORT "| tr -s ' '"),
                " counts for one call predicates\n fast 21\n near 22\n noisy 23\n");
}

TEST(a_failed_entry_has_a_name_of_its_own_for_google_benchmark)
{
    expect_output(0, "name: hull/near/ring/30/threads:1_timeout,",
                  REPORT "--format gbench | grep '\"name\".*near/ring/30' | xargs");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_has_an_inputs_sizes_with_winners_ties_and_failures),
        cmocka_unit_test(one_size_has_its_measures_as_columns_and_a_lone_entry_wins_nothing),
        cmocka_unit_test(a_baseline_has_ratios_only_where_it_has_a_time),
        cmocka_unit_test(prepared_input_wins_nothing_in_a_cell_that_run_json_lacks),
        cmocka_unit_test(too_few_trials_make_no_tie),
        cmocka_unit_test(a_cpus_name_loses_its_padding),
        cmocka_unit_test(the_terminal_shows_the_counts_that_were_asked_for),
        cmocka_unit_test(a_failed_entry_has_a_name_of_its_own_for_google_benchmark),
    };
    return cmocka_run_group_tests(tests, make_up_folder, leave_scratch_folder);
}
