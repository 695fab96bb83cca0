/* A dynamic hull that is wrong: it passes over every deletion. */
#include <geobench.h>
#include <geobench/plugin.h>
#include <stdlib.h>

static int solve(gb_plugin_call *call)
{
    gb_answer *answer = &call->answer;
    answer->ranges = calloc(call->count + 1, sizeof *answer->ranges);
    answer->indices = calloc(call->count * call->count + 1, sizeof *answer->indices);
    gb_dynamic_hull *set = NULL;
    gb_status status =
        answer->ranges && answer->indices ? gb_dynamic_hull_create(NULL, &set) : GB_OUT_OF_MEMORY;
    for (size_t place = 0; status == GB_OK && place < call->count; place++) {
        const gb_point *operation = call->points + 2 * place;
        if (operation[1].x > 0)
            status = gb_dynamic_hull_insert(set, operation[0], NULL);
        if (operation[1].x != 0)
            continue;
        gb_hull hull;
        status = gb_dynamic_hull_query(set, &hull);
        answer->ranges[answer->range_count++] = (gb_range){answer->index_count, hull.count};
        for (size_t i = 0; i < hull.count; i++)
            answer->indices[answer->index_count++] = hull.indices[i];
        gb_hull_free(&hull);
    }
    gb_dynamic_hull_free(set);
    return (int)status;
}

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin_algorithm algorithms[] = {
        {"forgetful", "dynamic-hull", "never deletes", .solve = solve},
        {0},
    };
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, .algorithms = algorithms};
    return &plugin;
}
