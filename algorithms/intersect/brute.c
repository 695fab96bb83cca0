/* Every pair of segments, shared among threads. Sorting the meetings then merges those at one
 * point. O(n^2 + k log k) time, for k pairs that meet. */
#include "containers/array.h"
#include "intersect/intersect.h"
#include "sort/merge_sort.h"

enum {
    PAIRS_PER_THREAD = 1 << 17
};

typedef struct meeting {
    gb_spot spot;
    gb_index pair[2];
} meeting;

typedef struct meetings {
    meeting *list;
    size_t count, room;
    bool has_failed;
} meetings;

static void add(meetings *all, meeting one)
{
    if (!all->has_failed && GB_RESERVE(all->list, all->room, all->count + 1))
        all->list[all->count++] = one;
    else
        all->has_failed = true;
}

static void test_later_pairs(const gb_segment *segments, const gb_box *boxes, size_t count,
                             gb_index i, meetings *all)
{
    const gb_box box = boxes[i];
    for (gb_index j = i + 1; j < count; j++) {
        if (!gb_boxes_meet(&box, &boxes[j]))
            continue;
        gb_spot spots[4];
        for (size_t k = gb_segments_meet(&segments[i], &segments[j], spots); k-- > 0;)
            add(all, (meeting){spots[k], {i, j}});
    }
}

static void test_all_pairs(const gb_segment *segments, const gb_box *boxes, size_t count,
                           int threads, meetings *all)
{
    if (threads == 1) {
        for (gb_index i = 0; i < count && !all->has_failed; i++)
            test_later_pairs(segments, boxes, count, i, all);
        return;
    }
#pragma omp parallel num_threads(threads)
    {
        meetings own = {0};
#pragma omp for schedule(dynamic, 16) nowait
        for (size_t i = 0; i < count; i++)
            if (!own.has_failed)
                test_later_pairs(segments, boxes, count, (gb_index)i, &own);
#pragma omp critical(gb_brute_meetings)
        {
            all->has_failed |= own.has_failed;
            for (size_t i = 0; i < own.count; i++)
                add(all, own.list[i]);
        }
        free(own.list);
    }
}

static bool comes_first(const void *a, const void *b, void *context)
{
    (void)context;
    return gb_spots_compare(&((const meeting *)a)->spot, &((const meeting *)b)->spot) < 0;
}

static void merge_meetings(meeting *list, size_t count, meeting *scratch, gb_collector *points)
{
    gb_merge_sort(list, count, scratch, (gb_order){.size = sizeof *list, .precedes = comes_first});
    for (size_t i = 0; i < count; i++) {
        gb_collector_add(points, list[i].pair[0]);
        gb_collector_add(points, list[i].pair[1]);
        if (i + 1 == count || gb_spots_compare(&list[i].spot, &list[i + 1].spot) != 0)
            gb_collector_close(points, &list[i].spot);
    }
}

gb_status gb_intersect_brute(const gb_segment *segments, size_t count, const gb_options *options,
                             gb_intersections *found)
{
    gb_box *boxes = gb_allocate(count, sizeof *boxes);
    if (!boxes)
        return GB_OUT_OF_MEMORY;
    for (size_t i = 0; i < count; i++)
        boxes[i] = gb_segment_box(&segments[i]);
    meetings all = {0};
    test_all_pairs(segments, boxes, count,
                   gb_threads_for(options, count * count / 2, PAIRS_PER_THREAD), &all);
    free(boxes);

    gb_collector points = gb_collector_begin(segments, options);
    meeting *scratch = all.has_failed ? NULL : gb_allocate(all.count, sizeof *scratch);
    if (scratch)
        merge_meetings(all.list, all.count, scratch, &points);
    else
        points.has_failed = true;
    free(scratch);
    free(all.list);
    return gb_collector_finish(&points, found);
}
