/* A red-blue algorithm that overlooks all but the first blue segment. */
#include <geobench.h>
#include <geobench/plugin.h>

static int solve(gb_plugin_call *call)
{
    const gb_segment *red = (const gb_segment *)call->points;
    gb_red_blue_pairs pairs;
    gb_status status = gb_red_blue_compute(red, call->first_count, red + call->first_count,
                                           call->count > call->first_count, NULL, &pairs);
    call->answer = (gb_answer){2 * pairs.count, pairs.indices, pairs.count, .points = pairs.points};
    return (int)status;
}

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin_algorithm algorithms[] = {
        {"first-blue", "red-blue", "overlooks most blue segments", .solve = solve}, {0}};
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, .algorithms = algorithms};
    return &plugin;
}
