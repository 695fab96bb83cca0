#include "problems/answer.h"

#include <stdlib.h>
#include <string.h>

static bool same_bytes(const void *a, const void *b, size_t bytes)
{
    return bytes == 0 || memcmp(a, b, bytes) == 0;
}

bool answers_are_equal(const answer *a, const answer *b)
{
    return a->index_count == b->index_count && a->point_count == b->point_count &&
           a->range_count == b->range_count &&
           same_bytes(a->indices, b->indices, a->index_count * sizeof *a->indices) &&
           same_bytes(a->points, b->points, a->point_count * sizeof *a->points) &&
           same_bytes(a->ranges, b->ranges, a->range_count * sizeof *a->ranges);
}

void answer_free(answer *result)
{
    free(result->indices);
    free(result->points);
    free(result->ranges);
    *result = (answer){0};
}
