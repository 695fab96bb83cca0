/* A user's program, which calls every released function on input whose answer is plain to see. */
#include <geobench.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define EXPECT_OK(call) EXPECT((call) == GB_OK)

static void expect(int holds, const char *text, int line)
{
    if (holds)
        return;
    fprintf(stderr, "%s:%d: expected %s\n", __FILE__, line, text);
    exit(1);
}

/* The corners of a 6 by 8 rectangle, its centre, and the middle of its top side. */
static const gb_point points[] = {{0, 0}, {6, 0}, {6, 8}, {0, 8}, {3, 4}, {3, 8}};
static const gb_segment diagonals[] = {{{0, 0}, {6, 8}}, {{6, 0}, {0, 8}}};
static const gb_options in_rectangle = {.box = {0, 0, 6, 8}};

static void use_core(void)
{
    EXPECT(*gb_version() && *gb_status_message(GB_NOT_FINITE));
    const gb_algorithm_info *first = gb_algorithm_at("hull", 0);
    EXPECT(first && *first->name && *first->complexity && *first->description);
    EXPECT(gb_orientation(points[0], points[1], points[2]) == 1);
    EXPECT(gb_in_circle(points[0], points[1], points[2], points[3]) == 0);
}

static void use_hulls(void)
{
    gb_hull hull;
    EXPECT_OK(gb_hull_compute(points, 6, NULL, &hull));
    EXPECT(hull.count == 4 && !memcmp(hull.indices, (gb_index[]){0, 3, 2, 1}, 16));
    gb_hull_free(&hull);
    gb_options options = {"akl+andrew", 2, GB_ISA_SCALAR, .flags = GB_KEEP_COLLINEAR};
    EXPECT_OK(gb_hull_compute(points, 6, &options, &hull));
    EXPECT(hull.count == 5 && hull.indices[2] == 5);
    gb_hull_free(&hull);
    options.algorithm = "no-such";
    EXPECT(gb_hull_compute(points, 6, &options, &hull) == GB_UNKNOWN_ALGORITHM);

    gb_dynamic_hull *set;
    EXPECT_OK(gb_dynamic_hull_create(NULL, &set));
    for (gb_index i = 0, index; i < 4; i++)
        EXPECT(gb_dynamic_hull_insert(set, points[i], &index) == GB_OK && index == i);
    EXPECT_OK(gb_dynamic_hull_remove(set, 3));
    EXPECT(gb_dynamic_hull_remove(set, 3) == GB_NO_SUCH_ITEM);
    EXPECT_OK(gb_dynamic_hull_query(set, &hull));
    EXPECT(hull.count == 3 && hull.indices[1] == 2);
    gb_hull_free(&hull);
    gb_dynamic_hull_free(set);
}

static void use_segments(void)
{
    gb_intersections found;
    EXPECT_OK(gb_intersect_compute(diagonals, 2, NULL, &found));
    EXPECT(found.count == 1 && found.points[0].y == 4 && found.through[0].count == 2);
    EXPECT(found.segments[found.through[0].first + 1] == 1);
    gb_intersect_free(&found);

    gb_red_blue_pairs pairs;
    EXPECT_OK(gb_red_blue_compute(diagonals, 1, diagonals + 1, 1, NULL, &pairs));
    EXPECT(pairs.count == 1 && pairs.indices[1] == 0 && pairs.points[0].x == 3);
    gb_red_blue_free(&pairs);

    gb_witness witness;
    EXPECT_OK(gb_any_intersection_compute(diagonals, 2, NULL, &witness));
    EXPECT(witness.is_found && witness.first == 0 && witness.second == 1);
    EXPECT_OK(gb_simple_compute(points, 4, NULL, &witness));
    EXPECT(!witness.is_found);

    gb_relation relation;
    const gb_point inner[] = {{1, 1}, {2, 1}, {1, 2}};
    EXPECT_OK(gb_polygons_meet_compute(points, 4, inner, 3, NULL, &relation));
    EXPECT(relation == GB_SECOND_INSIDE);
}

static void use_diagrams(void)
{
    gb_triangles triangles;
    EXPECT_OK(gb_delaunay_compute(points, 5, NULL, &triangles));
    EXPECT(triangles.count == 4 && triangles.indices[2] == 4);
    gb_delaunay_free(&triangles);

    gb_cells cells;
    EXPECT_OK(gb_voronoi_compute(points, 2, &in_rectangle, &cells));
    EXPECT(cells.count == 2 && cells.rings[0].count == 4);
    for (size_t i = 0; i < 4; i++)
        EXPECT(cells.corners[cells.rings[0].first + i].x < 3.5);
    gb_voronoi_free(&cells);
    gb_box box = gb_voronoi_default_box(points, 6);
    EXPECT(box.x0 < 0 && box.y0 < 0 && box.x1 > 6 && box.x1 < 7 && box.y1 > 8);

    gb_diagram diagram;
    EXPECT_OK(gb_diagram_compute(points, 4, NULL, &diagram));
    EXPECT(diagram.voronoi.vertex_count == 1 && diagram.voronoi.vertices[0].y == 4);
    EXPECT(diagram.delaunay.half_edge_count == 8 && diagram.stand_ins[3] == 3);
    EXPECT(gb_diagram_direction(&diagram, diagram.voronoi.face_edges[0]).y > 0.5);
    gb_diagram_free(&diagram);
    EXPECT_OK(gb_diagram_compute_in_box(points, 4, &in_rectangle, &diagram));
    EXPECT(gb_diagram_area(&diagram, 0) == 12);
    gb_diagram_free(&diagram);
    EXPECT_OK(gb_diagram_compute_in_polygon(points, 4, points, 3, NULL, &diagram));
    EXPECT(gb_diagram_area(&diagram, 0) == 6);
    gb_diagram_free(&diagram);
}

static void use_neighbours(void)
{
    gb_closest_pair pair;
    EXPECT_OK(gb_closest_pair_compute(points, 6, NULL, &pair));
    EXPECT(pair.first == 2 && pair.second == 5 && pair.distance == 3);

    gb_neighbours found;
    EXPECT_OK(gb_all_nearest_compute(points, 5, NULL, &found));
    EXPECT(found.count == 5 && found.indices[0] == 4 && found.distances[0] == 5);
    gb_neighbours_free(&found);
    EXPECT_OK(gb_nearest_compute(points + 1, 3, points, 1, NULL, &found));
    EXPECT(found.count == 1 && found.indices[0] == 0 && found.distances[0] == 6);
    gb_neighbours_free(&found);
    EXPECT_OK(gb_farthest_compute(points + 1, 3, points, 1, NULL, &found));
    EXPECT(found.count == 1 && found.indices[0] == 1 && found.distances[0] == 10);
    gb_neighbours_free(&found);
}

static void use_graphs_and_circles(void)
{
    gb_graph graph;
    EXPECT_OK(gb_emst_compute(points, 4, NULL, &graph));
    EXPECT(graph.count == 3 && graph.indices[1] == 1 && graph.lengths[0] == 6);
    gb_graph_free(&graph);
    EXPECT_OK(gb_rng_compute(points, 5, NULL, &graph));
    EXPECT(graph.count == 4);
    gb_graph_free(&graph);
    EXPECT_OK(gb_gabriel_compute(points, 5, NULL, &graph));
    EXPECT(graph.count == 6);
    gb_graph_free(&graph);

    gb_circle circle;
    EXPECT_OK(gb_enclosing_circle_compute(points, 6, NULL, &circle));
    EXPECT(circle.centre.x == 3 && circle.centre.y == 4 && circle.radius == 5);
    EXPECT_OK(gb_empty_circle_compute(points, 2, NULL, &circle));
    EXPECT(circle.centre.x == 3 && circle.centre.y == 0 && circle.radius == 3);
}

static void use_pairs(void)
{
    gb_pairs pairs;
    const gb_box boxes[] = {{0, 0, 2, 2}, {5, 5, 6, 6}, {1, 1, 3, 3}};
    EXPECT_OK(gb_rectangle_pairs_compute(boxes, 3, NULL, &pairs));
    EXPECT(pairs.count == 1 && pairs.indices[1] == 2);
    gb_pairs_free(&pairs);
    EXPECT_OK(gb_rectangle_pairs_between(boxes, 1, boxes + 1, 2, NULL, &pairs));
    EXPECT(pairs.count == 1 && pairs.indices[1] == 1);
    gb_pairs_free(&pairs);

    const gb_circle nested[] = {{{0, 0}, 5}, {{1, 0}, 1}};
    EXPECT_OK(gb_circle_pairs_compute(nested, 2, NULL, &pairs));
    EXPECT(pairs.count == 1 && pairs.indices[1] == 1);
    gb_pairs_free(&pairs);
    const gb_options outlines = {.flags = GB_OUTLINES};
    EXPECT_OK(gb_circle_pairs_between(nested, 1, nested + 1, 1, &outlines, &pairs));
    EXPECT(pairs.count == 0);
    gb_pairs_free(&pairs);
}

static void use_regions(void)
{
    const gb_range one_ring = {0, 1}, four_corners = {0, 4}, three_corners = {0, 3};
    const gb_layer rectangle = {1, &one_ring, 1, &four_corners, 4, points};
    const gb_layer half = {1, &one_ring, 1, &three_corners, 3, points};

    gb_overlay overlay;
    const gb_options difference = {.flags = GB_OVERLAY_DIFFERENCE};
    EXPECT_OK(gb_overlay_compute(&rectangle, &half, &difference, &overlay));
    EXPECT(overlay.count == 1 && overlay.indices[1] == GB_NO_INDEX && overlay.areas[0] == 24);
    gb_overlay_free(&overlay);

    gb_region_pairs pairs;
    EXPECT_OK(gb_region_pairs_compute(&rectangle, &half, NULL, &pairs));
    EXPECT(pairs.count == 1 && pairs.relations[0] == GB_REGION_CONTAINS);
    gb_region_pairs_free(&pairs);

    gb_region_cells cells;
    EXPECT_OK(gb_voronoi_compute_in_region(points, 2, &half, NULL, &cells));
    EXPECT(cells.count == 2 && cells.areas[0] == 6 && cells.areas[1] == 18);
    gb_region_cells_free(&cells);

    gb_circle circle;
    EXPECT_OK(gb_empty_circle_compute_in_region(points, 1, &half, NULL, &circle));
    EXPECT(circle.centre.x == 6 && circle.centre.y == 8 && circle.radius == 10);
}

int main(void)
{
    use_core();
    use_hulls();
    use_segments();
    use_diagrams();
    use_neighbours();
    use_graphs_and_circles();
    use_pairs();
    use_regions();
    return 0;
}
