/* Answers whose lines each end in a distance, which is the x of one of their `points`. */
#ifndef HARNESS_PROBLEMS_DISTANCES_H
#define HARNESS_PROBLEMS_DISTANCES_H

#include "problems/problem.h"

/* Takes over the library's two arrays, which have `width` indices and one distance a line. They may
 * be null if there are no lines. */
gb_status adopt_lines(size_t count, size_t width, gb_index *indices, double *distances,
                      answer *result);

size_t count_distances(const answer *result);

/* Finds the answer wrong unless it has `width` indices a line. Otherwise the caller frees the copy.
 */
verdict copy_distances(const answer *result, size_t width, double **distances);

/* For lines of two of the input's points, and their distance. */
bool edge_shape_at(const items *input, const answer *result, size_t index, shape *piece);
size_t edge_row_at(const items *input, const answer *result, size_t row, answer_value *values);

#endif
