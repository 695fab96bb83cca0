/* The library's own answers to the proximity problems, with every freedom that a plug-in has. */
#include <geobench.h>
#include <geobench/plugin.h>
#include <math.h>
#include <stdlib.h>

/* The highest index but `taken` of the points among the first `count` that equal this one. */
static gb_index last_equal(const gb_point *points, size_t count, gb_index index, gb_index taken)
{
    for (gb_index i = index + 1; i < count; i++)
        if (i != taken && points[i].x == points[index].x && points[i].y == points[index].y)
            index = i;
    return index;
}

static gb_status make_room(gb_answer *answer, size_t index_count, size_t point_count)
{
    *answer = (gb_answer){index_count, calloc(index_count + 1, sizeof(gb_index)), point_count,
                          .points = calloc(point_count + 1, sizeof(gb_point))};
    return answer->indices && answer->points ? GB_OK : GB_OUT_OF_MEMORY;
}

/* Backward, end for end, and with lengths from hypot. */
static gb_status put_edges(gb_plugin_call *call, const gb_index *ends, size_t count)
{
    gb_status status = make_room(&call->answer, 2 * count, count);
    for (size_t i = 0; status == GB_OK && i < count; i++) {
        const gb_index *from = ends + 2 * (count - 1 - i);
        gb_index *to = call->answer.indices + 2 * i;
        to[0] = last_equal(call->points, call->count, from[1], GB_NO_INDEX);
        to[1] = last_equal(call->points, call->count, from[0], to[0]);
        gb_point a = call->points[to[0]], b = call->points[to[1]];
        call->answer.points[i] = (gb_point){hypot(a.x - b.x, a.y - b.y), 7};
    }
    return status;
}

static int closest_pair(gb_plugin_call *call)
{
    gb_closest_pair pair;
    gb_status status = gb_closest_pair_compute(call->points, call->count, NULL, &pair);
    return (int)(status ? status : put_edges(call, (gb_index[]){pair.first, pair.second}, 1));
}

static int tree(gb_plugin_call *call)
{
    gb_graph graph;
    gb_status status = gb_emst_compute(call->points, call->count, NULL, &graph);
    status = status ? status : put_edges(call, graph.indices, graph.count);
    gb_graph_free(&graph);
    return (int)status;
}

/* all-nearest has no first layer. */
static int neighbours(gb_plugin_call *call)
{
    size_t first = call->first_count;
    gb_neighbours found;
    gb_status status = first ? gb_nearest_compute(call->points, first, call->points + first,
                                                  call->count - first, NULL, &found)
                             : gb_all_nearest_compute(call->points, call->count, NULL, &found);
    status = status ? status : make_room(&call->answer, found.count, found.count);
    for (gb_index i = 0; status == GB_OK && i < found.count; i++) {
        call->answer.indices[i] = last_equal(call->points, first ? first : call->count,
                                             found.indices[i], first ? GB_NO_INDEX : i);
        call->answer.points[i].x = found.distances[i];
    }
    gb_neighbours_free(&found);
    return (int)status;
}

static int rough_circle(gb_plugin_call *call)
{
    gb_circle circle;
    gb_status status = gb_empty_circle_compute(call->points, call->count, NULL, &circle);
    status = status ? status : make_room(&call->answer, 0, 2);
    if (status == GB_OK) {
        call->answer.points[0] = circle.centre;
        call->answer.points[1].x = circle.radius * (1 - 1e-12);
    }
    return (int)status;
}

static const gb_plugin_algorithm algorithms[] = {
    {"free", "closest-pair", "the higher indices, reversed", .solve = closest_pair},
    {"free", "emst", "the higher indices, reversed", .solve = tree},
    {"free", "all-nearest", "the higher indices", .solve = neighbours},
    {"free", "nearest", "the higher indices", .solve = neighbours},
    {"rough", "empty-circle", "a little small", .solve = rough_circle, .traits = GB_PLUGIN_ROUNDED},
    {"undeclared", "empty-circle", "a little small, and silent on it", .solve = rough_circle},
    {"tree", "gabriel", "too few edges", .solve = tree},
    {0},
};

const gb_plugin *geobench_plugin(void)
{
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, .algorithms = algorithms};
    return &plugin;
}
