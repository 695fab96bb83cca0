#include "delaunay/mesh.h"

#include <stdlib.h>

void gb_mesh_free(gb_mesh *mesh)
{
    free(mesh->sites);
    free(mesh->rows);
    free(mesh->repeats);
    free(mesh->origins);
    free(mesh->twins);
    *mesh = (gb_mesh){0};
}
