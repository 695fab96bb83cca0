/* The repeats of one original are listed in ascending order. */
#include "proximity/repeats.h"

bool gb_lowest_repeat(const gb_mesh *mesh, gb_index pair[2])
{
    for (size_t i = 0; i < mesh->repeat_count; i++) {
        if (i == 0 || mesh->repeats[i].original < pair[0]) {
            pair[0] = mesh->repeats[i].original;
            pair[1] = mesh->repeats[i].row;
        }
    }
    return mesh->repeat_count > 0;
}

void gb_pair_repeats(const gb_mesh *mesh, gb_index *found)
{
    for (size_t i = mesh->repeat_count; i-- > 0;) {
        found[mesh->repeats[i].row] = mesh->repeats[i].original;
        found[mesh->repeats[i].original] = mesh->repeats[i].row;
    }
}

void gb_copy_to_repeats(const gb_mesh *queries, gb_index *found)
{
    for (size_t i = 0; i < queries->repeat_count; i++)
        found[queries->repeats[i].row] = found[queries->repeats[i].original];
}
