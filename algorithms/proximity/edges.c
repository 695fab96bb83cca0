#include "proximity/edges.h"

gb_status gb_graph_end(gb_mesh *mesh, bool has_memory, gb_graph *graph)
{
    if (!has_memory)
        gb_graph_free(graph);
    for (size_t i = 0; i < 2 * graph->count; i += 2) {
        gb_index a = mesh->rows[graph->indices[i]], b = mesh->rows[graph->indices[i + 1]];
        graph->indices[i] = a < b ? a : b;
        graph->indices[i + 1] = a < b ? b : a;
    }
    gb_mesh_free(mesh);
    return has_memory ? GB_OK : GB_OUT_OF_MEMORY;
}
