/* Stable comparison sorts. Unlike qsort, they never allocate, and they inline the comparison. */
#ifndef GB_SORT_MERGE_SORT_H
#define GB_SORT_MERGE_SORT_H

#include "sort/order.h"

GB_GENERIC void gb_insertion_sort(void *items, size_t count, gb_order order)
{
    for (size_t next = 1; next < count; next++) {
        gb_held_item held;
        memcpy(&held, gb_item_at(items, next, order), order.size);
        size_t place = next;
        for (; place > 0; place--) {
            const void *before = gb_item_at(items, place - 1, order);
            if (!order.precedes(&held, before, order.context))
                break;
            memcpy(gb_item_at(items, place, order), before, order.size);
        }
        memcpy(gb_item_at(items, place, order), &held, order.size);
    }
}

/* Merges the runs [0, middle) and [middle, count), by way of room for `middle` items. */
GB_GENERIC void gb_merge_runs(void *items, size_t middle, size_t count, void *scratch,
                              gb_order order)
{
    memcpy(scratch, items, middle * order.size);
    for (size_t left = 0, right = middle, place = 0; left < middle; place++) {
        const void *from_left = gb_item_at(scratch, left, order);
        const void *from_right = gb_item_at(items, right, order);
        bool takes_right = right < count && order.precedes(from_right, from_left, order.context);
        memcpy(gb_item_at(items, place, order), takes_right ? from_right : from_left, order.size);
        right += takes_right;
        left += !takes_right;
    }
}

/* `scratch` has room for `count` items. Sorted input takes linear time. */
GB_GENERIC void gb_merge_sort(void *items, size_t count, void *scratch, gb_order order)
{
    const size_t first_run = 8;
    for (size_t start = 0; start < count; start += first_run)
        gb_insertion_sort(gb_item_at(items, start, order),
                          count - start < first_run ? count - start : first_run, order);

    for (size_t run = first_run; run < count; run *= 2) {
        for (size_t start = 0; start + run < count; start += 2 * run) {
            void *pair = gb_item_at(items, start, order);
            size_t length = count - start < 2 * run ? count - start : 2 * run;
            if (order.precedes(gb_item_at(pair, run, order), gb_item_at(pair, run - 1, order),
                               order.context))
                gb_merge_runs(pair, run, length, scratch, order);
        }
    }
}

#endif
