#include "sort/point_sort.h"

void gb_sort_points(const gb_point *points, gb_keyed *items, size_t count, gb_point_order order,
                    int threads)
{
    for (size_t i = 0; i < count; i++)
        items[i].key =
            gb_key_of(order == GB_BY_X ? points[items[i].index].x : -points[items[i].index].y);
    gb_radix_sort(items, count, items + count, threads);

    for (size_t start = 0, end = 1; end <= count; end++) {
        if (end < count && items[end].key == items[start].key)
            continue;
        if (end - start > 1) {
            for (size_t i = start; i < end; i++)
                items[i].key = gb_key_of(order == GB_BY_X ? points[items[i].index].y
                                                          : points[items[i].index].x);
            gb_radix_sort(items + start, end - start, items + count, threads);
        }
        start = end;
    }
}
