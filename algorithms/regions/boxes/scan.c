#include "regions/boxes/scan.h"

#include <math.h>

#include "containers/array.h"
#include "sort/merge_sort.h"
#include "sort/radix_sort.h"

enum {

    MOST_DIGIT_BITS = 11,
    MOST_TO_INSERT = 16
};

typedef struct scan_order {
    const gb_box *boxes;
    gb_axis along;
} scan_order;

static double low_end(const scan_order *by, size_t place)
{
    return gb_extent_of(&by->boxes[place], by->along).low;
}

/* A box's place, and where its low end lies in the range of them all, in a few bits. */
typedef struct rough_key {
    uint32_t level;
    gb_index place;
} rough_key;

/* Two passes of a radix sort, with many more levels than boxes. Halves cannot overflow. */
static void sort_roughly(scan_order by, size_t count, rough_key *keys, rough_key *spare)
{
    gb_extent lows = {INFINITY, -INFINITY};
    for (size_t i = 0; i < count; i++)
        lows = gb_extent_with(lows, low_end(&by, i));
    int bits = (64 - __builtin_clzll(count) + 6) / 2;
    bits = bits < MOST_DIGIT_BITS ? bits : MOST_DIGIT_BITS;
    uint32_t digits = 1U << bits, places[2][1 << MOST_DIGIT_BITS];
    memset(places[0], 0, digits * sizeof **places);
    memset(places[1], 0, digits * sizeof **places);
    double scale = (digits * digits - 1) / (lows.high / 2 - lows.low / 2);
    scale = isfinite(scale) ? scale : 0;
    for (gb_index i = 0; i < count; i++) {
        uint32_t level = (uint32_t)((low_end(&by, i) / 2 - lows.low / 2) * scale);
        keys[i] = (rough_key){level, i};
        places[0][level & (digits - 1)]++;
        places[1][level >> bits]++;
    }
    for (uint32_t digit = 0, totals[2] = {0}; digit < digits; digit++) {
        for (size_t pass = 0; pass < 2; pass++) {
            uint32_t size = places[pass][digit];
            places[pass][digit] = totals[pass];
            totals[pass] += size;
        }
    }
    for (size_t i = 0; i < count; i++)
        spare[places[0][keys[i].level & (digits - 1)]++] = keys[i];
    for (size_t i = 0; i < count; i++)
        keys[places[1][spare[i].level >> bits]++] = spare[i];
}

static bool begins_first(const void *a, const void *b, void *context)
{
    return low_end(context, ((const rough_key *)a)->place) <
           low_end(context, ((const rough_key *)b)->place);
}

static void sort_exactly(scan_order by, rough_key *keys, size_t count, gb_keyed *room)
{
    if (count <= MOST_TO_INSERT) {
        gb_insertion_sort(keys, count, (gb_order){sizeof *keys, begins_first, &by, NULL});
        return;
    }
    for (size_t i = 0; i < count; i++)
        room[i] = (gb_keyed){gb_key_of(low_end(&by, keys[i].place)), keys[i].place, 0};
    gb_radix_sort(room, count, room + count, 1);
    for (size_t i = 0; i < count; i++)
        keys[i].place = room[i].index;
}

/* `room` holds two gb_keyed for each box. */
static void sort(scan_order by, size_t count, rough_key *keys, void *room)
{
    sort_roughly(by, count, keys, room);
    for (size_t start = 0, end = 1; start < count; start = end++) {
        while (end < count && keys[end].level == keys[start].level)
            end++;
        if (end - start > 1)
            sort_exactly(by, keys + start, end - start, room);
    }
}

static void put_box(const gb_box_columns *columns, size_t place, const gb_box *box, gb_axis along,
                    gb_index name)
{
    gb_extent length = gb_extent_of(box, along), width = gb_extent_of(box, gb_other_axis(along));
    columns->low[place] = length.low;
    columns->high[place] = length.high;
    columns->floor[place] = width.low;
    columns->roof[place] = width.high;
    columns->names[place] = name;
}

/* The sort borrows the columns of doubles, which are still empty. */
bool gb_box_columns_load(gb_box_group group, gb_axis along, gb_box_columns *columns)
{
    *columns = (gb_box_columns){0};
    if (group.count == 0)
        return true;
    size_t room = group.count + GB_MOST_LANES;
    const size_t size = 4 * sizeof(double) + sizeof(gb_index) + sizeof(rough_key);
    double *block = gb_allocate(room, size);
    if (!block)
        return false;
    *columns = (gb_box_columns){group.count,      block,
                                block + room,     block + 2 * room,
                                block + 3 * room, (void *)(block + 4 * room)};
    rough_key *keys = (void *)(columns->names + room);
    if (!group.is_sorted)
        sort((scan_order){group.boxes, along}, group.count, keys, block);
    for (size_t i = 0; i < group.count; i++) {
        size_t place = group.is_sorted ? i : keys[i].place;
        put_box(columns, i, &group.boxes[place], along, gb_name_in(&group, place));
    }
    for (size_t i = group.count; i < room; i++)
        put_box(columns, i, &(gb_box){INFINITY, INFINITY, INFINITY, INFINITY}, along, GB_NO_INDEX);
    return true;
}
