#include "delaunay/mesh.h"

#include <string.h>

#include "containers/array.h"
#include "kernel/predicates.h"

enum {
    HEAP_BYTES_PER_SITE = 160 /* the mesh, a triangulator's work, and the gaps that they leave */
};

bool gb_mesh_begin(const gb_point *points, size_t count, gb_point_order order, int threads,
                   gb_mesh *mesh)
{
    *mesh = (gb_mesh){0};
    return gb_sites_sort(points, count, order, threads, &mesh->sites) && gb_mesh_make_room(mesh);
}

bool gb_mesh_make_room(gb_mesh *mesh)
{
    gb_keep_heap_for(mesh->sites.count * HEAP_BYTES_PER_SITE);
    mesh->origins = gb_allocate(6 * mesh->sites.count, sizeof *mesh->origins);
    mesh->twins = gb_allocate(6 * mesh->sites.count, sizeof *mesh->twins);
    return mesh->origins && mesh->twins;
}

gb_status gb_mesh_end(gb_mesh *mesh, bool has_memory)
{
    if (!has_memory)
        gb_mesh_free(mesh);
    return has_memory ? GB_OK : GB_OUT_OF_MEMORY;
}

size_t gb_first_off_line(const gb_point *points, size_t count)
{
    size_t second = 0;
    while (second < count && gb_points_equal(points[0], points[second]))
        second++;
    for (size_t third = second + 1; third < count; third++)
        if (gb_orient(points[0], points[second], points[third]) != 0)
            return third;
    return count;
}

void gb_mesh_free(gb_mesh *mesh)
{
    gb_sites_free(&mesh->sites);
    free(mesh->origins);
    free(mesh->twins);
    *mesh = (gb_mesh){0};
}

gb_index *gb_copy_indices(const gb_index *indices, size_t count)
{
    gb_index *copy = gb_allocate(count, sizeof *copy);
    return copy ? memcpy(copy, indices, count * sizeof *copy) : NULL;
}
