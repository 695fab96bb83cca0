/* Divide and conquer over a quadtree, after Dwyer (1987) and Katajainen and Koppinen (1988). Cuts
 * that alternate keep the patches square, so a merge of k even sites takes about sqrt(k) steps.
 * O(n) expected time on even sites, and O(n d) at worst for a tree of depth d; O(n) space.
 *
 * The tree is never built. Like operators by their precedence, the cuts between the sorted sites
 * say which patches on a stack merge first. Each thread does the merges that lie wholly within its
 * share of the sites. Then each patch that is left over climbs the tree. Of the two that reach a
 * cut, the first waits there, and the second merges them and climbs on (after Apetrei, 2014). */
#include "delaunay/merges.h"

#include "containers/array.h"
#include "delaunay/patch.h"
#include "delaunay/quadtree.h"
#include "shares.h"

typedef struct stack {
    gb_patch *patches;
    size_t count, room;
    bool lacks_patches; /* for want of memory */
} stack;

typedef struct merging {
    gb_patch_arrays arrays;
    gb_patch_merger *merge;
    const gb_cut *cuts;
    stack stacks[GB_MOST_TABLED_SHARES];
} merging;

static gb_axis axis_of(gb_cut cut)
{
    return cut % 2 ? GB_ALONG_Y : GB_ALONG_X;
}

/* Two neighbours fill a cell if the cut between them is deeper than those on either side. */
static inline bool push(const merging *all, stack *open, gb_patch patch)
{
    const gb_cut *cuts = all->cuts;
    if (!GB_RESERVE(open->patches, open->room, open->count + 1))
        return false;
    gb_patch *top = &open->patches[open->count++];
    for (*top = patch; open->count > 1; open->count--, top--) {
        gb_cut between = cuts[top->first];
        if (between < cuts[patch.end] || between < cuts[top[-1].first])
            break;
        all->merge(&all->arrays, top - 1, top, axis_of(between));
    }
    return true;
}

static void merge_share(void *context, gb_share share)
{
    merging *all = context;
    stack own = {0};
    gb_index site = (gb_index)share.first;
    while (site < share.end && push(all, &own, gb_patch_of(site)))
        site++;
    own.lacks_patches = site < share.end;
    all->stacks[share.index] = own;
}

/* A patch that a share left over. It grows to hold those after it. */
typedef struct climber {
    gb_patch patch;
    /* Once a run of climbers has reached the cut before this one, the run's far end. */
    gb_index waiting;
} climber;

static void climb(const merging *all, climber *climbers, gb_index first)
{
    for (gb_index last = first;;) {
        const gb_cut before = all->cuts[climbers[first].patch.first],
                     after = all->cuts[climbers[first].patch.end];
        if (before == after) /* Both are 0. */
            return;
        const gb_index right = before > after ? first : last + 1,
                       own = before > after ? last : first;
        const gb_index far = __atomic_exchange_n(&climbers[right].waiting, own, __ATOMIC_ACQ_REL);
        if (far == GB_NO_INDEX)
            return;
        first = far < first ? far : first;
        last = far > last ? far : last;
        all->merge(&all->arrays, &climbers[first].patch, &climbers[right].patch,
                   axis_of(before > after ? before : after));
    }
}

/* False if there is no memory. */
static bool join_shares(const merging *all, gb_shares split, gb_patch *whole)
{
    size_t count = 0;
    for (size_t i = 0; i < split.count; i++)
        count += all->stacks[i].count;
    climber *climbers = gb_allocate(count, sizeof *climbers), *next = climbers;
    if (!climbers)
        return false;
    for (size_t i = 0; i < split.count; i++)
        for (size_t j = 0; j < all->stacks[i].count; j++)
            *next++ = (climber){all->stacks[i].patches[j], GB_NO_INDEX};
#pragma omp parallel for schedule(dynamic)                                                         \
    num_threads(gb_team_size((int)split.count, split.allowed_threads))
    for (size_t i = 0; i < count; i++)
        climb(all, climbers, (gb_index)i);
    *whole = climbers[0].patch;
    free(climbers);
    return true;
}

static bool merge_all(gb_mesh *mesh, gb_index *leaving, const gb_cut *cuts,
                      const gb_options *options)
{
    const gb_shares split = gb_tabled_shares_of(mesh->sites.count, GB_SITES_PER_THREAD, options);
    merging all;
    all.arrays = (gb_patch_arrays){mesh->sites.points, mesh->origins, mesh->twins, leaving};
    all.merge = GB_SIMD_PICK(gb_patch_merge, options->isa);
    all.cuts = cuts;
    all.stacks[0] = (stack){.lacks_patches = true};
    gb_share_out(split, merge_share, &all);

    bool has_memory = !all.stacks[0].lacks_patches;
    for (size_t i = 1; i < split.count; i++)
        has_memory = has_memory && !all.stacks[i].lacks_patches;
    if (has_memory && split.count > 1)
        has_memory = join_shares(&all, split, all.stacks[0].patches);
    if (has_memory)
        mesh->triangle_count =
            GB_SIMD_PICK(gb_patch_finish, options->isa)(&all.arrays, all.stacks[0].patches);
    for (size_t i = 0; i < split.count; i++)
        free(all.stacks[i].patches);
    return has_memory;
}

/* The sort works in the room of the triangles, and `leaving` lies after the twins. */
bool gb_triangulate_by_merges(const gb_point *points, size_t count, const gb_options *options,
                              gb_mesh *mesh)
{
    const size_t heap_bytes_per_site = 96; /* the mesh, the cuts, and the gaps that they leave */
    gb_keep_heap_for(count * heap_bytes_per_site);
    *mesh = (gb_mesh){.twins = gb_allocate(7 * count, sizeof(gb_index))};
    mesh->origins = gb_allocate(6 * count, sizeof(gb_index));
    if (!mesh->origins || !mesh->twins)
        return false;
    gb_cut *cuts = gb_quadtree_order_within(points, count, (void *)mesh->twins,
                                            (void *)mesh->origins, options, &mesh->sites);
    bool has_memory = cuts && merge_all(mesh, mesh->twins + 6 * count, cuts, options);
    free(cuts);
    if (has_memory && mesh->sites.count < count / 2)
        mesh->origins = gb_shrink(mesh->origins, 3 * mesh->triangle_count, sizeof(gb_index));
    return has_memory;
}
