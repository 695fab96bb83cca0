/* The exact stages behind distance.h and disc.h, written once in distance_formulas.h. They work as
 * those of stages.h do. */
#ifndef GB_KERNEL_DISTANCE_STAGES_H
#define GB_KERNEL_DISTANCE_STAGES_H

#include "kernel/disc.h"
#include "kernel/stages.h"

#define GB_DECLARE_DISTANCE_STAGE(stage)                                                           \
    int gb_compare_distances_##stage(gb_point a, gb_point b, gb_point c, gb_point d);              \
    int gb_disc_side_##stage(const gb_disc *disc, gb_point p);                                     \
    int gb_centre_side_##stage(gb_point from, gb_point to, const gb_disc *disc);                   \
    int gb_compare_radii_##stage(const gb_disc *first, const gb_disc *second);                     \
    int gb_round_centre_##stage(const gb_disc *disc, gb_point *rounded)

GB_DECLARE_DISTANCE_STAGE(wide);
GB_DECLARE_DISTANCE_STAGE(big);

/* An answer has one radius, so this needs no quicker stage. */
double gb_round_radius_big(const gb_disc *disc);

#endif
