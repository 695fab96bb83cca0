/* The convex hull of five points.
 *
 *     cc hull.c $(pkg-config --cflags --libs geobench) -o hull && ./hull */
#include <geobench.h>
#include <stdio.h>

int main(void)
{
    const gb_point points[] = {{0, 0}, {2, 0}, {1, 1}, {1, 3}, {1, 0}};
    gb_options options = {.algorithm = "akl+andrew"};
    gb_hull hull;
    gb_status status = gb_hull_compute(points, sizeof points / sizeof *points, &options, &hull);
    if (status != GB_OK) {
        fprintf(stderr, "%s\n", gb_status_message(status));
        return 1;
    }
    for (size_t i = 0; i < hull.count; i++) {
        gb_index corner = hull.indices[i];
        printf("%u %g %g\n", corner, points[corner].x, points[corner].y);
    }
    gb_hull_free(&hull);
    return 0;
}
