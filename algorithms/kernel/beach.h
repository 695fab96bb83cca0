/* The comparisons of Fortune's sweep, whose line moves downward. */
#ifndef GB_KERNEL_BEACH_H
#define GB_KERNEL_BEACH_H

#include "kernel/predicates.h"

/* Whether a site on the sweep line is strictly left of the breakpoint between the arcs of `left`
 * and `right`. At most one of those two is on the line, and then it is left of the site. */
bool gb_is_left_of_breakpoint(gb_point left, gb_point right, gb_point site);

/* A circle event happens at the bottom of the circle through three sites that turn clockwise. */
typedef struct gb_interval {
    double low, high;
} gb_interval;

/* An interval that is proven to hold the bottom's y. */
gb_interval gb_circle_bottom(const gb_point circle[3]);

/* The exact sign of the bottom's y less another y, for when the intervals do not tell. */
int gb_circle_against_line(const gb_point circle[3], double y);
int gb_compare_circles(const gb_point first[3], const gb_point second[3]);

#endif
