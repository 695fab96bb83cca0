#ifndef GB_ANY_INTERSECTION_SELF_MEETING_H
#define GB_ANY_INTERSECTION_SELF_MEETING_H

#include "options.h"

/* Finds two edges of a polyline, or of a ring, that meet where they must not: neighbours may share
 * only their common end, and the rest nothing. Edge i starts at point i, and a ring's last edge
 * returns to point 0. An edge of no length is passed over, so a point may repeat the one before it,
 * and a ring its first. The points are finite. O(n log n) time; it fails only for want of memory.
 */
gb_status gb_find_self_meeting(const gb_point *points, size_t count, bool is_ring,
                               gb_witness *edges);

#endif
