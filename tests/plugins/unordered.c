/* The library's own answers to the other problems, with every freedom that a plug-in has. */
#include <geobench.h>
#include <geobench/plugin.h>
#include <stdlib.h>

#define REVERSE(array, count)                                                                      \
    for (size_t at = 0; at < (count) / 2; at++) {                                                  \
        __typeof__(*(array)) kept = (array)[at];                                                   \
        (array)[at] = (array)[(count)-1 - at];                                                     \
        (array)[(count)-1 - at] = kept;                                                            \
    }

static int triangles(gb_plugin_call *call)
{
    gb_triangles found;
    gb_status status = gb_delaunay_compute(call->points, call->count, NULL, &found);
    REVERSE(found.indices, 3 * found.count)
    call->answer = (gb_answer){.index_count = 3 * found.count, .indices = found.indices};
    return (int)status;
}

static int cells(gb_plugin_call *call)
{
    gb_cells found;
    gb_status status = gb_voronoi_compute(call->points, call->count, &call->options, &found);
    REVERSE(found.corners, found.corner_count)
    for (size_t i = 0; i < found.count; i++)
        found.rings[i].first = found.corner_count - found.rings[i].first - found.rings[i].count;
    call->answer =
        (gb_answer){0, NULL, found.corner_count, found.corners, found.count, found.rings};
    return (int)status;
}

static int meetings(gb_plugin_call *call)
{
    gb_intersections found;
    gb_status status =
        gb_intersect_compute((const gb_segment *)call->points, call->count, &call->options, &found);
    REVERSE(found.points, found.count)
    REVERSE(found.through, found.count)
    for (size_t i = 0; i < found.count; i++)
        REVERSE(found.segments + found.through[i].first, found.through[i].count)
    call->answer = (gb_answer){found.segment_count, found.segments, found.count,
                               found.points,        found.count,    found.through};
    return (int)status;
}

static int shift(gb_plugin_call *call, double by)
{
    for (size_t i = 0; i < call->answer.point_count; i++)
        call->answer.points[i].x += by;
    return GB_OK;
}

static int shift_a_little(gb_plugin_call *call)
{
    return shift(call, 1e-10);
}

static int shift_far(gb_plugin_call *call)
{
    return shift(call, 1e-6);
}

static int drop_one(gb_plugin_call *call)
{
    call->answer.point_count -= call->answer.point_count > 0;
    return GB_OK;
}

#define SHIFTED(problem, step)                                                                     \
    {"near", problem, .solve = (step), .finish = shift_a_little, .traits = GB_PLUGIN_ROUNDED},     \
        {"undeclared", problem, .solve = (step), .finish = shift_a_little},                        \
    {                                                                                              \
        "far", problem, .solve = (step), .finish = shift_far, .traits = GB_PLUGIN_ROUNDED          \
    }

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin_algorithm algorithms[] = {
        {"unordered", "delaunay", .solve = triangles},
        {"unordered", "voronoi", .solve = cells},
        {"unordered", "intersect", .solve = meetings},
        {"bare", "intersect", .solve = meetings, .traits = GB_PLUGIN_NO_INDICES},
        {"short", "intersect", .solve = meetings, .finish = drop_one,
         .traits = GB_PLUGIN_NO_INDICES},
        SHIFTED("voronoi", cells),
        SHIFTED("intersect", meetings),
        {0}};
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, .algorithms = algorithms};
    return &plugin;
}
