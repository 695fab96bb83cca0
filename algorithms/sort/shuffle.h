/* Fisher and Yates's shuffle. Its seed is the count, so that a call can be repeated. */
#ifndef GB_SORT_SHUFFLE_H
#define GB_SORT_SHUFFLE_H

#include "sort/quick_sort.h"

GB_GENERIC void gb_shuffle(void *items, size_t count, size_t size)
{
    const gb_order layout = {.size = size};
    uint64_t stream = count;
    for (size_t i = 1; i < count; i++)
        gb_swap_items(gb_item_at(items, i, layout),
                      gb_item_at(items, gb_random_below(&stream, i + 1), layout), layout);
}

#endif
