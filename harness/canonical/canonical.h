/* Brings a plug-in's answer into the form that the checkers and the printers expect. Nothing here
 * mends geometry: it only reorders, and picks the lowest among equal points. */
#ifndef HARNESS_CANONICAL_CANONICAL_H
#define HARNESS_CANONICAL_CANONICAL_H

#include "checkers/verdict.h"
#include "generator.h"
#include "problems/answer.h"

verdict canonicalise_hull(const items *input, uint64_t traits, answer *result);
verdict canonicalise_triangles(const items *input, uint64_t traits, answer *result);
verdict canonicalise_cells(const items *input, uint64_t traits, answer *result);
verdict canonicalise_meetings(const items *input, uint64_t traits, answer *result);
verdict canonicalise_closest_pair(const items *input, uint64_t traits, answer *result);
verdict canonicalise_all_nearest(const items *input, uint64_t traits, answer *result);
verdict canonicalise_queries(const items *input, uint64_t traits, answer *result);
verdict canonicalise_edges(const items *input, uint64_t traits, answer *result);
verdict canonicalise_circle(const items *input, uint64_t traits, answer *result);

/* For each point, the lowest index of an equal one. From malloc; null if there is no memory. */
gb_index *find_stand_ins(const items *input);

/* Refuses indices past the input, points that are not finite, and ranges past `ranged` elements. */
verdict check_bounds(const items *input, const answer *result, size_t ranged);

/* check_bounds, and then each index gives way to its stand-in. */
verdict use_stand_ins(const items *input, answer *result);

#endif
