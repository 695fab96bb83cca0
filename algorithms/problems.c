/* The public view of every problem's table of algorithms. */
#include <string.h>

#include "catalogue.h"

static const struct {
    const char *name;
    const gb_algorithm *table;
} problems[] = {
    {"hull", gb_hull_algorithms},
    {"intersect", gb_intersect_algorithms},
    {"any-intersection", gb_any_intersection_algorithms},
    {"red-blue", gb_red_blue_algorithms},
    {"simple", gb_simple_algorithms},
    {"polygons-meet", gb_polygons_meet_algorithms},
    {"dynamic-hull", gb_dynamic_hull_algorithms},
    {"delaunay", gb_delaunay_algorithms},
    {"voronoi", gb_voronoi_algorithms},
    {"closest-pair", gb_closest_pair_algorithms},
    {"all-nearest", gb_all_nearest_algorithms},
    {"nearest", gb_nearest_algorithms},
    {"farthest", gb_farthest_algorithms},
    {"emst", gb_emst_algorithms},
    {"gabriel", gb_gabriel_algorithms},
    {"rng", gb_rng_algorithms},
    {"enclosing-circle", gb_enclosing_circle_algorithms},
    {"empty-circle", gb_empty_circle_algorithms},
};

const gb_algorithm_info *gb_algorithm_at(const char *problem, size_t index)
{
    for (size_t p = 0; problem && p < sizeof problems / sizeof *problems; p++) {
        if (strcmp(problems[p].name, problem) != 0)
            continue;
        for (size_t row = 0; problems[p].table[row].info.name; row++)
            if (row == index)
                return &problems[p].table[row].info;
    }
    return NULL;
}
