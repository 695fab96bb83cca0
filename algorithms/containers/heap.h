/* A binary heap in the caller's array. Item 0 is the one that no other precedes. */
#ifndef GB_CONTAINERS_HEAP_H
#define GB_CONTAINERS_HEAP_H

#include "sort/order.h"

GB_GENERIC void gb_heap_put(void *items, size_t place, const void *item, gb_order order)
{
    memcpy(gb_item_at(items, place, order), item, order.size);
    if (order.placed)
        order.placed(gb_item_at(items, place, order), place, order.context);
}

/* Moves the hole up past the items that `item` precedes, and returns where it stops. */
GB_GENERIC size_t gb_heap_raise_hole(void *items, size_t hole, const void *item, gb_order order)
{
    for (; hole > 0; hole = (hole - 1) / 2) {
        const void *parent = gb_item_at(items, (hole - 1) / 2, order);
        if (!order.precedes(item, parent, order.context))
            break;
        gb_heap_put(items, hole, parent, order);
    }
    return hole;
}

/* Fills the hole, or a place below it, with `item`, which lies outside the first `count` items. */
GB_GENERIC void gb_heap_sift_down(void *items, size_t count, size_t hole, const void *item,
                                  gb_order order)
{
    for (size_t child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
        if (child + 1 < count)
            child += order.precedes(gb_item_at(items, child + 1, order),
                                    gb_item_at(items, child, order), order.context);
        if (!order.precedes(gb_item_at(items, child, order), item, order.context))
            break;
        gb_heap_put(items, hole, gb_item_at(items, child, order), order);
        hole = child;
    }
    gb_heap_put(items, hole, item, order);
}

/* Floyd's linear-time construction. It does not report the items that it leaves in place. */
GB_GENERIC void gb_heap_build(void *items, size_t count, gb_order order)
{
    for (size_t place = count / 2; place-- > 0;) {
        gb_held_item held;
        memcpy(&held, gb_item_at(items, place, order), order.size);
        gb_heap_sift_down(items, count, place, &held, order);
    }
}

/* The array has room for one more, and `item` lies outside it. */
GB_GENERIC void gb_heap_push(void *items, size_t *count, const void *item, gb_order order)
{
    gb_heap_put(items, gb_heap_raise_hole(items, (*count)++, item, order), item, order);
}

/* Place 0 pops the heap. */
GB_GENERIC void gb_heap_remove(void *items, size_t *count, size_t place, gb_order order)
{
    if (place == --*count)
        return;
    const void *last = gb_item_at(items, *count, order);
    gb_heap_sift_down(items, *count, gb_heap_raise_hole(items, place, last, order), last, order);
}

#endif
