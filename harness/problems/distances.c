#include "problems/distances.h"

#include "containers/array.h"

gb_status adopt_lines(size_t count, size_t width, gb_index *indices, double *distances,
                      answer *result)
{
    *result =
        (answer){width * count, indices, count, .points = gb_allocate(count, sizeof(gb_point))};
    for (size_t i = 0; result->points && i < count; i++)
        result->points[i] = (gb_point){distances[i], 0};
    free(distances);
    if (result->points)
        return GB_OK;
    answer_free(result);
    return GB_OUT_OF_MEMORY;
}

size_t count_distances(const answer *result)
{
    return result->point_count;
}

verdict copy_distances(const answer *result, size_t width, double **distances)
{
    *distances = NULL;
    if (result->index_count != width * result->point_count)
        return verdict_wrong("%zu indices do not go with %zu distances", result->index_count,
                             result->point_count);
    *distances = gb_allocate(result->point_count, sizeof **distances);
    for (size_t i = 0; *distances && i < result->point_count; i++)
        (*distances)[i] = result->points[i].x;
    return (verdict){.kind = *distances ? VERDICT_RIGHT : VERDICT_OUT_OF_MEMORY};
}

bool edge_shape_at(const items *input, const answer *result, size_t index, shape *piece)
{
    if (index >= result->point_count)
        return false;
    *piece = (shape){SHAPE_LINE, 2, input->points, result->indices + 2 * index};
    return true;
}

size_t edge_row_at(const items *input, const answer *result, size_t row, answer_value *values)
{
    (void)input;
    values[0].item = result->indices[2 * row];
    values[1].item = result->indices[2 * row + 1];
    values[2].number = result->points[row].x;
    return 3;
}
