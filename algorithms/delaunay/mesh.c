#include "delaunay/mesh.h"

#include <string.h>

#include "containers/array.h"
#include "kernel/predicates.h"

bool gb_mesh_begin(const gb_point *points, size_t count, gb_point_order order, int threads,
                   gb_mesh *mesh)
{
    *mesh = (gb_mesh){
        .sites = gb_allocate(count, sizeof *mesh->sites),
        .rows = gb_allocate(count, sizeof *mesh->rows),
        .repeats = gb_allocate(count, sizeof *mesh->repeats),
    };
    gb_keyed *keyed = gb_allocate(2 * count, sizeof *keyed);
    if (!keyed || !mesh->sites || !mesh->rows || !mesh->repeats) {
        free(keyed);
        return false;
    }
    for (gb_index i = 0; i < count; i++)
        keyed[i] = (gb_keyed){.index = i};
    gb_sort_points(points, keyed, count, order, threads);

    for (size_t i = 0; i < count; i++) {
        gb_index row = keyed[i].index, site = (gb_index)mesh->site_count;
        if (site > 0 && gb_points_equal(points[row], mesh->sites[site - 1])) {
            mesh->repeats[mesh->repeat_count++] = (gb_repeat){row, mesh->rows[site - 1]};
        } else {
            mesh->sites[site] = points[row];
            mesh->rows[mesh->site_count++] = row;
        }
    }
    free(keyed);
    mesh->repeats = gb_shrink(mesh->repeats, mesh->repeat_count, sizeof *mesh->repeats);
    return gb_mesh_make_room(mesh);
}

bool gb_mesh_make_room(gb_mesh *mesh)
{
    mesh->origins = gb_allocate(6 * mesh->site_count, sizeof *mesh->origins);
    mesh->twins = gb_allocate(6 * mesh->site_count, sizeof *mesh->twins);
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
    free(mesh->sites);
    free(mesh->rows);
    free(mesh->repeats);
    free(mesh->origins);
    free(mesh->twins);
    *mesh = (gb_mesh){0};
}

gb_index *gb_copy_indices(const gb_index *indices, size_t count)
{
    gb_index *copy = gb_allocate(count, sizeof *copy);
    return copy ? memcpy(copy, indices, count * sizeof *copy) : NULL;
}
