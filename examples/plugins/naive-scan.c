/* A wrong plug-in, for `geobench verify` to catch: Andrew's scan in plain floating point. It is
 * right on uniform points, and fails where rounding gives a turn the wrong sign. */
#include <geobench/plugin.h>
#include <stdlib.h>

typedef struct labelled_point {
    gb_point at;
    gb_index index;
} labelled_point;

static int by_x_then_y(const void *left, const void *right)
{
    gb_point a = ((const labelled_point *)left)->at, b = ((const labelled_point *)right)->at;
    return a.x != b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

/* The fault is here. gb_orientation(a, b, c) would mend it. */
static double turn(gb_point a, gb_point b, gb_point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Left to right for the upper chain, and back again for the lower. */
static size_t scan(const gb_point *points, const labelled_point *sorted, size_t count,
                   gb_index *ring)
{
    size_t size = 0;
    for (size_t step = 0, fixed = 1; step < 2 * count - 1; step++) {
        labelled_point next = sorted[step < count ? step : 2 * count - 2 - step];
        fixed = step == count ? size : fixed;
        while (size > fixed && turn(points[ring[size - 2]], points[ring[size - 1]], next.at) >= 0)
            size--;
        ring[size++] = next.index;
    }
    return size;
}

static int solve(gb_plugin_call *call)
{
    if (call->count == 0)
        return GB_OK;
    labelled_point *sorted = malloc(call->count * sizeof *sorted);
    call->answer.indices = sorted ? malloc(2 * call->count * sizeof(gb_index)) : NULL;
    if (call->answer.indices) {
        for (gb_index i = 0; i < call->count; i++)
            sorted[i] = (labelled_point){call->points[i], i};
        qsort(sorted, call->count, sizeof *sorted, by_x_then_y);
        call->answer.index_count = scan(call->points, sorted, call->count, call->answer.indices);
    }
    free(sorted);
    return call->answer.indices ? GB_OK : GB_OUT_OF_MEMORY;
}

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin_algorithm algorithms[] = {
        {"naive-scan", "hull", "Andrew's scan in plain floating point", .solve = solve}, {0}};
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, .algorithms = algorithms};
    return &plugin;
}
