#include "containers/array.h"
#include "intersect/intersect.h"
#include "sort/merge_sort.h"

gb_collector gb_collector_begin(const gb_segment *segments, const gb_options *options)
{
    return (gb_collector){.segments = segments,
                          .ignores_shared_ends = options->flags & GB_IGNORE_SHARED_ENDPOINTS};
}

/* The open point's segments are given twice their room, to be sorted in. */
void gb_collector_add(gb_collector *all, gb_index segment)
{
    size_t needed = 2 * (all->found.segment_count + 1) - all->open_from;
    if (!all->has_failed && GB_RESERVE(all->found.segments, all->segment_room, needed))
        all->found.segments[all->found.segment_count++] = segment;
    else
        all->has_failed = true;
}

static bool is_lower(const void *a, const void *b, void *context)
{
    (void)context;
    return *(const gb_index *)a < *(const gb_index *)b;
}

void gb_collector_close(gb_collector *all, const gb_spot *spot)
{
    gb_intersections *found = &all->found;
    size_t added = found->segment_count - all->open_from, count = 0, ending = 0;
    found->segment_count = all->open_from;
    if (all->has_failed || added < 2)
        return;

    gb_index *through = found->segments + all->open_from;
    gb_merge_sort(through, added, through + added,
                  (gb_order){.size = sizeof *through, .precedes = is_lower});
    for (size_t i = 0; i < added; i++)
        if (count == 0 || through[i] != through[count - 1])
            through[count++] = through[i];
    for (size_t i = 0; all->ignores_shared_ends && i < count; i++)
        ending += gb_spot_is_end_of(spot, &all->segments[through[i]]);
    if (count < 2 || ending == count)
        return;

    if (!GB_RESERVE(found->points, all->point_room, found->count + 1) ||
        !GB_RESERVE(found->through, all->range_room, found->count + 1)) {
        all->has_failed = true;
        return;
    }
    found->points[found->count] = spot->near;
    found->through[found->count++] = (gb_range){all->open_from, count};
    found->segment_count = all->open_from += count;
}

gb_status gb_collector_finish(gb_collector *all, gb_intersections *found)
{
    *found = all->found;
    if (!all->has_failed)
        return GB_OK;
    gb_intersect_free(found);
    return GB_OUT_OF_MEMORY;
}
