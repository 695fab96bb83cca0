/* A user's plug-in, which relies on each part of the released interface. */
#include <geobench.h>
#include <geobench/plugin.h>
#include <stdlib.h>
#include <string.h>

static void *copy_of(const void *items, size_t count, size_t size)
{
    void *copy = calloc(count + 1, size);
    return copy && count ? memcpy(copy, items, count * size) : copy;
}

static int prepare_hull(gb_plugin_call *call)
{
    if (call->options.flags & GB_KEEP_COLLINEAR) {
        call->reason = "it keeps only corners";
        return GB_PLUGIN_DECLINED;
    }
    call->state = calloc(1, sizeof(gb_hull));
    return call->state ? GB_OK : GB_OUT_OF_MEMORY;
}

static int solve_hull(gb_plugin_call *call)
{
    gb_options options = {.threads = call->options.threads};
    gb_status status = gb_hull_compute(call->points, call->count, &options, call->state);
    if (status != GB_OK)
        free(call->state);
    return (int)status;
}

static int finish_hull(gb_plugin_call *call)
{
    gb_hull *hull = call->state;
    call->answer.index_count = hull->count;
    call->answer.indices = copy_of(hull->indices, hull->count, sizeof(gb_index));
    gb_hull_free(hull);
    free(hull);
    return call->answer.indices ? GB_OK : GB_OUT_OF_MEMORY;
}

static int solve_voronoi(gb_plugin_call *call)
{
    gb_cells cells;
    gb_options options = {.box = call->options.box};
    if (gb_voronoi_compute(call->points, call->count, &options, &cells) != GB_OK)
        return GB_PLUGIN_FAILED;
    call->answer.range_count = cells.count;
    call->answer.ranges = copy_of(cells.rings, cells.count, sizeof(gb_range));
    call->answer.point_count = cells.corner_count;
    call->answer.points = copy_of(cells.corners, cells.corner_count, sizeof(gb_point));
    gb_voronoi_free(&cells);
    return GB_OK;
}

static int solve_red_blue(gb_plugin_call *call)
{
    gb_red_blue_pairs pairs;
    const gb_segment *segments = (const gb_segment *)call->points;
    if (gb_red_blue_compute(segments, call->first_count, segments + call->first_count,
                            call->count - call->first_count, NULL, &pairs) != GB_OK)
        return GB_PLUGIN_FAILED;
    call->answer.index_count = 2 * pairs.count;
    call->answer.indices = copy_of(pairs.indices, 2 * pairs.count, sizeof(gb_index));
    call->answer.point_count = pairs.count;
    call->answer.points = copy_of(pairs.points, pairs.count, sizeof(gb_point));
    gb_red_blue_free(&pairs);
    return GB_OK;
}

/* Declines unless it is given :side=left. */
static int solve_region_pairs(gb_plugin_call *call)
{
    if (call->parameter_count != 1 || strcmp(call->parameters->name, "side") != 0 ||
        strcmp(call->parameters->value, "left") != 0)
        return GB_PLUGIN_DECLINED;
    gb_region_pairs pairs;
    const gb_layer *second = call->layer_count == 2 ? call->second_layer : NULL;
    if (gb_region_pairs_compute(call->first_layer, second, NULL, &pairs) != GB_OK)
        return GB_PLUGIN_FAILED;
    gb_index *rows = calloc(3 * pairs.count + 1, sizeof *rows);
    for (size_t i = 0; rows && i < pairs.count; i++) {
        memcpy(rows + 3 * i, pairs.indices + 2 * i, 2 * sizeof *rows);
        rows[3 * i + 2] = pairs.relations[i];
    }
    call->answer.index_count = 3 * pairs.count;
    call->answer.indices = rows;
    gb_region_pairs_free(&pairs);
    return rows ? GB_OK : GB_OUT_OF_MEMORY;
}

static gb_status fill_zigzag(gb_point *points, size_t count, uint64_t seed)
{
    for (size_t i = 0; i < count; i++)
        points[i] = (gb_point){(double)i, (double)(i % 2 * (seed % 100))};
    return GB_OK;
}

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin_algorithm algorithms[] = {
        {"released", "hull", "in three steps", solve_hull, prepare_hull, finish_hull,
         .note = "A note from the plug-in."},
        {"released", "voronoi", .solve = solve_voronoi, .traits = GB_PLUGIN_ROUNDED},
        {"released", "red-blue", .solve = solve_red_blue},
        {"released", "region-pairs", .solve = solve_region_pairs, .parameters = "side"},
        {0}};
    static const gb_plugin_generator generators[] = {
        {"released-zigzag", "up and down", 1, .fill = fill_zigzag}, {0}};
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, algorithms, generators, .release = "1.0"};
    return &plugin;
}
