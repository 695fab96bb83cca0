#include "proximity/sites.h"

#include "containers/array.h"
#include "hull/hull.h"
#include "kernel/predicates.h"

static bool make_room(gb_mesh *list, size_t count)
{
    *list = (gb_mesh){.sites = gb_allocate(count, sizeof *list->sites),
                      .rows = gb_allocate(count, sizeof *list->rows)};
    return list->sites && list->rows;
}

static void append(gb_mesh *list, const gb_point *points, gb_index row)
{
    list->sites[list->site_count] = points[row];
    list->rows[list->site_count++] = row;
}

bool gb_list_distinct(const gb_point *points, size_t count, gb_mesh *distinct)
{
    if (!make_room(distinct, count))
        return false;
    for (gb_index row = 0; row < count; row++) {
        size_t site = 0;
        while (site < distinct->site_count && !gb_points_equal(distinct->sites[site], points[row]))
            site++;
        if (site == distinct->site_count)
            append(distinct, points, row);
    }
    return true;
}

bool gb_list_corners(const gb_point *points, size_t count, const gb_options *options,
                     gb_mesh *corners)
{
    *corners = (gb_mesh){0};
    gb_options plain = {.threads = options->threads, .isa = options->isa};
    gb_hull hull = {0};
    bool has_memory =
        gb_hull_auto(points, count, &plain, &hull) == GB_OK && make_room(corners, hull.count);
    for (size_t i = hull.count; has_memory && i-- > 0;)
        append(corners, points, hull.indices[i]);
    gb_hull_free(&hull);
    return has_memory;
}
