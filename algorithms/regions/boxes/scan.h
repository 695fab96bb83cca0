/* Sweep and prune: in the order of their low ends along one axis, each box is tested against those
 * that begin before it ends. */
#ifndef GB_REGIONS_BOXES_SCAN_H
#define GB_REGIONS_BOXES_SCAN_H

#include "regions/boxes/boxes.h"
#include "simd/isa.h"

typedef enum gb_axis {
    GB_AXIS_X,
    GB_AXIS_Y
} gb_axis;

static inline gb_axis gb_other_axis(gb_axis axis)
{
    return axis == GB_AXIS_X ? GB_AXIS_Y : GB_AXIS_X;
}

typedef struct gb_extent {
    double low, high;
} gb_extent;

static inline gb_extent gb_extent_of(const gb_box *box, gb_axis axis)
{
    double a = axis == GB_AXIS_X ? box->x0 : box->y0, b = axis == GB_AXIS_X ? box->x1 : box->y1;
    return (gb_extent){a < b ? a : b, a > b ? a : b};
}

static inline gb_extent gb_extent_with(gb_extent extent, double value)
{
    return (gb_extent){value < extent.low ? value : extent.low,
                       value > extent.high ? value : extent.high};
}

/* Some of a set's boxes, side by side. */
typedef struct gb_box_group {
    const gb_box *boxes;
    size_t count;
    const gb_index *names; /* their places in the set; if null, they count up from `first_name` */
    gb_index first_name;
    bool is_sorted; /* for the scan */
} gb_box_group;

static inline gb_box_group gb_layer_group(const gb_box_set *set, size_t layer)
{
    gb_range own = gb_box_layer(set, layer);
    return (gb_box_group){set->boxes + own.first, own.count, .first_name = (gb_index)own.first};
}

static inline gb_index gb_name_in(const gb_box_group *group, size_t place)
{
    return group->names ? group->names[place] : group->first_name + (gb_index)place;
}

/* A group, sorted, with an array for each side. Past its end, each array has GB_MOST_LANES more,
 * which begin after every box has ended. */
typedef struct gb_box_columns {
    size_t count;
    double *low, *high;   /* along the scan; the one block from malloc starts at `low` */
    double *floor, *roof; /* across it */
    gb_index *names;
} gb_box_columns;

/* False if there is no memory. Either way the caller frees columns->low. */
bool gb_box_columns_load(gb_box_group group, gb_axis along, gb_box_columns *columns);

/* Finds the pairs of one box from each group, or those within `first` if `second` is the same. If
 * it `may_give_up`, it stops once too many of its tests have been in vain. It sets how many boxes
 * of each group it has done with: the pairs that are left are all among the rest. */
typedef void gb_box_scan(const gb_box_columns *first, const gb_box_columns *second,
                         bool may_give_up, gb_pair_list *found, size_t done[2]);
GB_SIMD_DECLARE(gb_box_scan, gb_scan_boxes);

#endif
