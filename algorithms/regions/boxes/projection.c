/* Sweep and prune: sort the boxes by their left sides, and test each against those that begin
 * before it ends. O(n log n + p) time, where p pairs overlap in x. */
#include <stdlib.h>

#include "regions/boxes/scan.h"

gb_status gb_boxes_projection(const gb_box_set *set, const gb_options *options, gb_pair_list *found)
{
    gb_box_columns layers[2] = {0};
    bool has_memory = gb_box_columns_load(gb_layer_group(set, 0), GB_AXIS_X, &layers[0]) &&
                      gb_box_columns_load(gb_layer_group(set, 1), GB_AXIS_X, &layers[1]);
    size_t done[2];
    gb_box_scan *scan = GB_SIMD_PICK(gb_scan_boxes, options->isa);
    if (has_memory)
        scan(&layers[0], &layers[set->has_layers], false, found, done);

    free(layers[0].low);
    free(layers[1].low);
    return has_memory ? GB_OK : GB_OUT_OF_MEMORY;
}
