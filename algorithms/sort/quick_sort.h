/* Hoare's quicksort (1961) and selection, with pivots from a seeded stream. They take O(n log n)
 * and O(n) expected time, work in place, and are not stable. */
#ifndef GB_SORT_QUICK_SORT_H
#define GB_SORT_QUICK_SORT_H

#include "geobench/core.h"
#include "kernel/random.h"
#include "sort/merge_sort.h"

GB_GENERIC void gb_swap_items(void *a, void *b, gb_order order)
{
    gb_held_item held;
    memcpy(&held, a, order.size);
    memmove(a, b, order.size);
    memcpy(b, &held, order.size);
}

/* Cuts two or more items into a front and a back, neither empty, so that nothing in the back
 * precedes anything in the front. Both scans stop at items equal to the pivot, which shares them
 * out evenly. */
GB_GENERIC void gb_partition(void *items, gb_range whole, uint64_t *stream, gb_order order,
                             gb_range *front, gb_range *back)
{
    void *first = gb_item_at(items, whole.first, order);
    gb_swap_items(first, gb_item_at(first, gb_random_below(stream, whole.count), order), order);
    gb_held_item pivot;
    memcpy(&pivot, first, order.size);

    size_t low = 0, high = whole.count - 1;
    for (;; low++, high--) {
        while (order.precedes(gb_item_at(first, low, order), &pivot, order.context))
            low++;
        while (order.precedes(&pivot, gb_item_at(first, high, order), order.context))
            high--;
        if (low >= high)
            break;
        gb_swap_items(gb_item_at(first, low, order), gb_item_at(first, high, order), order);
    }
    *front = (gb_range){whole.first, high + 1};
    *back = (gb_range){whole.first + front->count, whole.count - front->count};
}

/* The larger side waits, so each waiting range at least halves the current one. */
GB_GENERIC void gb_quick_sort(void *items, size_t count, gb_order order)
{
    const size_t most_to_insert = 12;
    gb_range waiting[64] = {{0, count}};
    uint64_t stream = 0;
    for (size_t depth = 1; depth > 0;) {
        gb_range current = waiting[--depth], front, back;
        while (current.count > most_to_insert) {
            gb_partition(items, current, &stream, order, &front, &back);
            waiting[depth++] = front.count > back.count ? front : back;
            current = front.count > back.count ? back : front;
        }
        gb_insertion_sort(gb_item_at(items, current.first, order), current.count, order);
    }
}

/* Puts at `rank` the item that a sort would, with none greater before it and none less after. */
GB_GENERIC void gb_select(void *items, size_t count, size_t rank, gb_order order)
{
    uint64_t stream = count;
    for (gb_range current = {0, count}, front, back; current.count > 1;) {
        gb_partition(items, current, &stream, order, &front, &back);
        current = rank < back.first ? front : back;
    }
}

#endif
