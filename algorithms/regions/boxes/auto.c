/* Cuts the plane into bands of about equally many boxes, and scans each band by sweep and prune.
 * Where a scan makes too many tests in vain, what it has left is cut into narrower bands, once the
 * boxes that span them all have been set aside. At worst that is a segment tree which is never
 * stored, as in Zomorodian and Edelsbrunner, "Fast software for box intersections" (2002).
 * O(n log n + k) expected time. */
#include <math.h>
#include <string.h>

#include "containers/array.h"
#include "kernel/random.h"
#include "regions/boxes/bands.h"

enum {
    MOST_FOR_BRUTE = 12,
    BOXES_A_NARROW_BAND = 32,
    FEW_OVERLAPS = 16,
    BOXES_A_THREAD = 4096
};

/* One scan of all the boxes is quicker than bands up to so many overlaps along x for each box. */
enum {
    FEW_BOXES = 3072,
    FEW_BOXES_OVERLAPS = 512,
    MANY_BOXES_OVERLAPS = 160,
    MOST_FOR_ONE_SCAN = 2 * BOXES_A_THREAD, /* beyond this, bands can be shared among threads */
    MOST_SAMPLES = 64                       /* enough for that many boxes */
};

typedef struct search {
    gb_axis along;
    gb_box_scan *scan;
    gb_pair_list *found;
} search;

/* The bands of one group, whose own pairs are wanted, or of two. */
typedef struct banding {
    size_t group_count;
    gb_box_bands groups[2];
} banding;

static void join(const search *in, const gb_box_columns *first, const gb_box_columns *second);

static bool note_memory(const search *in, bool has_memory)
{
    if (!has_memory)
        in->found->status = GB_OUT_OF_MEMORY;
    return has_memory;
}

static bool load(const search *in, gb_box_group group, gb_box_columns *columns)
{
    return note_memory(in, gb_box_columns_load(group, in->along, columns));
}

static void search_band(const search *in, const banding *cut, size_t band)
{
    size_t last = cut->group_count - 1;
    gb_box_columns residents[2] = {0};
    for (size_t own = 0; own <= last; own++) {
        gb_box_group hosts = gb_box_band(&cut->groups[own], band, false);
        gb_box_columns guests = {0};
        if (hosts.count > 0 && load(in, hosts, &residents[own]) &&
            load(in, gb_box_band(&cut->groups[last - own], band, true), &guests))
            join(in, &residents[own], &guests);
        free(guests.low);
    }
    join(in, &residents[0], &residents[last]);
    free(residents[0].low);
    free(residents[1].low);
}

static bool fill_bands(const search *in, const gb_box_group *groups, const gb_box_cuts *cuts,
                       int threads, banding *cut)
{
    bool has_memory = true;
    for (size_t i = 0; i < cut->group_count && has_memory; i++)
        has_memory = gb_box_bands_fill(groups[i], cuts, threads, &cut->groups[i]);
    return note_memory(in, has_memory);
}

static void free_bands(banding *cut)
{
    gb_box_bands_free(&cut->groups[0]);
    gb_box_bands_free(&cut->groups[1]);
}

/* The cuts share out the first group. If the second is empty, the first's own pairs are wanted. */
static void search_narrower_bands(const search *in, gb_box_group first, gb_box_group second)
{
    gb_box_cuts *cuts = gb_allocate(1, sizeof *cuts);
    banding cut = {.group_count = second.count > 0 ? 2 : 1};
    if (note_memory(in, cuts && gb_box_cuts_choose(first, second, GB_AXIS_Y,
                                                   first.count / BOXES_A_NARROW_BAND, cuts)) &&
        fill_bands(in, (gb_box_group[]){first, second}, cuts, 1, &cut))
        for (size_t band = 0; band < cuts->band_count && in->found->status == GB_OK; band++)
            search_band(in, &cut, band);
    free_bands(&cut);
    free(cuts);
}

static gb_box_columns columns_after(const gb_box_columns *all, size_t done)
{
    return (gb_box_columns){all->count - done, all->low + done,  all->high + done,
                            all->floor + done, all->roof + done, all->names + done};
}

static gb_extent range_of_floors(const gb_box_columns *columns)
{
    gb_extent range = {INFINITY, -INFINITY};
    for (size_t i = 0; i < columns->count; i++)
        range = gb_extent_with(range, columns->floor[i]);
    return range;
}

/* Room for a group that is made from columns, with the scan along x. */
typedef struct group_maker {
    gb_box *boxes;
    gb_index *names;
    size_t count;
} group_maker;

static void add_box(group_maker *made, const gb_box_columns *from, size_t at)
{
    made->boxes[made->count] =
        (gb_box){from->low[at], from->floor[at], from->high[at], from->roof[at]};
    made->names[made->count++] = from->names[at];
}

static gb_box_group take_group(group_maker *made)
{
    gb_box_group group = {made->boxes, made->count, made->names, 0, true};
    *made = (group_maker){made->boxes + made->count, made->names + made->count, 0};
    return group;
}

static bool spans(const gb_box_columns *columns, size_t at, gb_extent floors)
{
    return columns->floor[at] <= floors.low && columns->roof[at] >= floors.high;
}

/* Finds the pairs within `later`, if `earlier` is empty, or else between them. A box that spans all
 * the floors of `later` meets each one that it is tested against. So such boxes are scanned here,
 * and only the rest go on to narrower bands. */
static void narrow(const search *in, const gb_box_columns *later, gb_extent floors,
                   const gb_box_columns *earlier)
{
    size_t count = later->count + earlier->count, done[2];
    gb_box *block = gb_allocate(count, sizeof *block + sizeof(gb_index));
    if (!block) {
        in->found->status = GB_OUT_OF_MEMORY;
        return;
    }
    const search inner = {GB_AXIS_X, in->scan, in->found};
    group_maker made = {block, (void *)(block + count), 0};
    for (size_t i = 0; i < earlier->count; i++)
        if (spans(earlier, i, floors))
            add_box(&made, earlier, i);
    gb_box_columns spanning;
    if (load(&inner, take_group(&made), &spanning))
        in->scan(later, &spanning, false, in->found, done);
    free(spanning.low);

    for (size_t i = 0; i < earlier->count; i++)
        if (!spans(earlier, i, floors))
            add_box(&made, earlier, i);
    gb_box_group rest = take_group(&made);
    for (size_t i = 0; i < later->count; i++)
        add_box(&made, later, i);
    if (rest.count > 0 || earlier->count == 0)
        search_narrower_bands(&inner, take_group(&made), rest);
    free(block);
}

/* Finds the pairs of one box from each group, or those within `first` if `second` is the same. */
static void join(const search *in, const gb_box_columns *first, const gb_box_columns *second)
{
    if (first->count == 0 || second->count == 0)
        return;
    size_t done[2];
    in->scan(first, second, true, in->found, done);
    if (done[0] == first->count || done[1] == second->count || in->found->status != GB_OK)
        return;

    gb_box_columns a = columns_after(first, done[0]);
    gb_box_columns b = columns_after(second, first == second ? second->count : done[1]);
    gb_extent a_floors = range_of_floors(&a), b_floors = range_of_floors(&b);
    if (first == second || a_floors.low >= b_floors.low)
        narrow(in, &a, a_floors, &b);
    else
        narrow(in, &b, b_floors, &a);
}

/* Each band has a list of its own, and they are joined in order, as one thread would find them. */
static void search_in_parallel(const search *in, const banding *cut, size_t band_count, int threads)
{
    struct {
        gb_pairs pairs;
        gb_status status;
        size_t start;
    } parts[GB_MOST_BOX_BANDS];
    gb_pair_list *all = in->found;
#pragma omp parallel for num_threads(threads) schedule(dynamic)
    for (size_t band = 0; band < band_count; band++) {
        gb_pair_list own;
        gb_pair_list_begin(&own, all->filter);
        search_band(&(search){in->along, in->scan, &own}, cut, band);
        parts[band].status = gb_pair_list_finish(&own, &parts[band].pairs);
    }

    size_t total = 0;
    for (size_t band = 0; band < band_count; band++) {
        all->status = all->status == GB_OK ? parts[band].status : all->status;
        parts[band].start = total;
        total += parts[band].pairs.count;
    }
    gb_index *indices = all->status == GB_OK ? gb_allocate(2 * total, sizeof *indices) : NULL;
    if (all->status == GB_OK && note_memory(in, indices != NULL)) {
        all->pairs = (gb_pairs){total, indices};
        all->capacity = 2 * total;
    }
#pragma omp parallel for num_threads(threads) schedule(dynamic)
    for (size_t band = 0; band < band_count; band++) {
        gb_pairs *part = &parts[band].pairs;
        if (indices && part->count > 0)
            memcpy(indices + 2 * parts[band].start, part->indices,
                   2 * part->count * sizeof *indices);
        gb_pairs_free(part);
    }
}

/* The cuts go across the axis on which they meet fewer boxes. Scans run along the bands, unless the
 * boxes are so thin that few overlap across them. */
static void search_all_bands(search *in, const gb_box_set *set, int threads)
{
    gb_box_group all = {set->boxes, .count = set->count};
    gb_box_group layers[] = {gb_layer_group(set, 0), gb_layer_group(set, 1)};
    gb_box_cuts across[2];
    size_t wanted = (size_t)sqrt((double)all.count) / 6;
    for (gb_axis axis = GB_AXIS_X; axis <= GB_AXIS_Y; axis++)
        if (!note_memory(in,
                         gb_box_cuts_choose(all, (gb_box_group){0}, axis, wanted, &across[axis])))
            return;
    const gb_box_cuts *cuts =
        &across[across[GB_AXIS_Y].guest_share <= across[GB_AXIS_X].guest_share];
    gb_axis other = gb_other_axis(cuts->axis);
    bool are_thin = cuts->overlaps < FEW_OVERLAPS && 4 * cuts->overlaps < across[other].overlaps;
    in->along = are_thin ? cuts->axis : other;

    banding cut = {.group_count = set->has_layers ? 2 : 1};
    if (fill_bands(in, layers, cuts, threads, &cut)) {
        if (threads > 1)
            search_in_parallel(in, &cut, cuts->band_count, threads);
        else
            for (size_t band = 0; band < cuts->band_count && in->found->status == GB_OK; band++)
                search_band(in, &cut, band);
    }
    free_bands(&cut);
}

/* How many boxes a box overlaps along x, by the pairs of a sample. */
static double estimate_overlaps(const gb_box_set *set)
{
    const size_t samples = 16 + (size_t)sqrt((double)set->count) / 2;
    gb_extent drawn[MOST_SAMPLES];
    size_t overlaps = 0;
    uint64_t stream = set->count;
    for (size_t i = 0; i < samples; i++) {
        size_t start = set->count * i / samples, end = set->count * (i + 1) / samples;
        drawn[i] =
            gb_extent_of(&set->boxes[start + gb_random_below(&stream, end - start)], GB_AXIS_X);
        for (size_t j = 0; j < i; j++)
            overlaps += (drawn[i].low <= drawn[j].high) & (drawn[j].low <= drawn[i].high);
    }
    return (double)(2 * overlaps * set->count) / (double)(samples * (samples - 1));
}

/* Bands cost more to make than they save, unless the boxes are many or many overlap in x. */
static bool is_one_scan_quicker(const gb_box_set *set)
{
    if (set->count <= FEW_BOXES_OVERLAPS || set->count > MOST_FOR_ONE_SCAN)
        return set->count <= MOST_FOR_ONE_SCAN;
    return estimate_overlaps(set) <=
           (set->count <= FEW_BOXES ? FEW_BOXES_OVERLAPS : MANY_BOXES_OVERLAPS);
}

gb_status gb_boxes_auto(const gb_box_set *set, const gb_options *options, gb_pair_list *found)
{
    gb_range first = gb_box_layer(set, 0), second = gb_box_layer(set, 1);
    size_t fewest = set->has_layers && second.count < first.count ? second.count : first.count;
    if (fewest <= MOST_FOR_BRUTE)
        return gb_boxes_brute(set, options, found);
    if (is_one_scan_quicker(set))
        return gb_boxes_projection(set, options, found);

    search in = {GB_AXIS_X, GB_SIMD_PICK(gb_scan_boxes, options->isa), found};
    search_all_bands(&in, set, gb_team_for(options, set->count, BOXES_A_THREAD));
    return GB_OK;
}
