/* A right plug-in: Jarvis's gift wrapping (1973), O(nh), on the exact predicates. */
#include <geobench/plugin.h>
#include <stdbool.h>
#include <stdlib.h>

static bool precedes(gb_point a, gb_point b)
{
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/* Whether `other` makes a better next corner than `next`: it is further left, or further out. */
static bool is_better(gb_point from, gb_point next, gb_point other)
{
    int side = gb_orientation(from, next, other);
    if (side != 0)
        return side > 0;
    return (!precedes(next, from) && precedes(next, other)) ||
           (!precedes(from, next) && precedes(other, next));
}

static size_t wrap(const gb_point *points, size_t count, gb_index *corners)
{
    gb_index first = 0;
    for (gb_index i = 1; i < count; i++)
        first = precedes(points[i], points[first]) ? i : first;
    size_t found = 0;
    gb_index corner = first;
    do {
        corners[found++] = corner;
        gb_index next = corner;
        for (gb_index i = 0; i < count; i++)
            next = is_better(points[corner], points[next], points[i]) ? i : next;
        corner = next;
    } while (corner != first);
    return found;
}

static int solve(gb_plugin_call *call)
{
    if (call->options.flags & GB_KEEP_COLLINEAR) {
        call->reason = "it finds only corners";
        return GB_PLUGIN_DECLINED;
    }
    if (call->count == 0)
        return GB_OK;
    call->answer.indices = malloc(call->count * sizeof(gb_index));
    if (!call->answer.indices)
        return GB_OUT_OF_MEMORY;
    call->answer.index_count = wrap(call->points, call->count, call->answer.indices);
    return GB_OK;
}

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin_algorithm algorithms[] = {
        {"gift-wrap", "hull", "Jarvis's march", .solve = solve}, {0}};
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, .algorithms = algorithms};
    return &plugin;
}
