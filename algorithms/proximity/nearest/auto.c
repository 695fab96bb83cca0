/* A k-d tree is the quicker to build and, on most input, to search, but it has no good bound. So
 * each query may take only so many steps in it, and those that need more go to the Voronoi
 * diagram. O((n + q) log spread) expected time, O(n + q) space. */
#include "containers/array.h"
#include "proximity/few_sites.h"
#include "proximity/kd_tree/search.h"
#include "proximity/neighbours.h"
#include "proximity/site_scan.h"

enum {
    SITES_PER_LANE = 8, /* up to so many sites or queries, a scan costs less than any tree */
    QUERIES_PER_LANE = 4,
    FEW_QUERIES = 2, /* and so does brute force, if the scan gave up */
    LEAST_STEP_LIMIT = 128,
    MOST_ROUNDS = 3,
    STEPS_PER_SITE = 16 /* this many cost about what a site of the diagram does */
};

static gb_status locate_unanswered(const gb_point *sites, size_t site_count,
                                   const gb_point *queries, size_t query_count,
                                   const gb_options *options, gb_index *found)
{
    size_t count = 0;
    for (size_t q = 0; q < query_count; q++)
        count += found[q] == GB_NO_INDEX;
    gb_point *rest = gb_allocate(count, sizeof *rest + sizeof *found);
    if (!rest)
        return GB_OUT_OF_MEMORY;
    gb_index *answers = (gb_index *)(rest + count);
    for (size_t q = 0, i = 0; q < query_count; q++)
        if (found[q] == GB_NO_INDEX)
            rest[i++] = queries[q];
    gb_status status = gb_nearest_voronoi(sites, site_count, rest, count, options, answers);
    for (size_t q = 0, i = 0; status == GB_OK && q < query_count; q++)
        if (found[q] == GB_NO_INDEX)
            found[q] = answers[i++];
    free(rest);
    return status;
}

/* Threads share the building of a tree, but not the scan of a few queries. */
static bool suits_vector_scan(size_t site_count, size_t query_count, const gb_options *options)
{
    const size_t lanes = gb_isa_lanes((gb_isa)options->isa);
    const size_t builders = (size_t)gb_threads_for(options, site_count, GB_QUERIES_PER_THREAD);
    return site_count <= SITES_PER_LANE * lanes || query_count <= lanes ||
           query_count * builders <= QUERIES_PER_LANE * lanes;
}

/* Copies of a site tie for every query, and the vectors settle no tie. */
static gb_status search_distinct(const gb_few_sites *few, const gb_point *queries,
                                 size_t query_count, const gb_options *options, gb_index *found)
{
    gb_status status =
        gb_nearest_auto(few->points, few->count, queries, query_count, options, found);
    for (size_t q = 0; status == GB_OK && q < query_count; q++)
        found[q] = few->rows[found[q]];
    return status;
}

gb_status gb_nearest_auto(const gb_point *sites, size_t site_count, const gb_point *queries,
                          size_t query_count, const gb_options *options, gb_index *found)
{
    if (suits_vector_scan(site_count, query_count, options) &&
        gb_scan_sites((gb_site_scan){sites, NULL, site_count, queries, query_count, false, found},
                      options))
        return GB_OK;
    if (query_count <= FEW_QUERIES)
        return gb_nearest_brute(sites, site_count, queries, query_count, options, found);

    gb_few_sites few;
    if (gb_repeat_few_sites(sites, site_count, &few))
        return search_distinct(&few, queries, query_count, options, found);

    gb_kd_trees trees;
    const bool has_memory =
        gb_kd_trees_build(sites, site_count, queries, query_count, options, &trees);
    size_t unanswered =
        has_memory ? gb_kd_search(&trees, GB_KD_NEAREST, LEAST_STEP_LIMIT, options, found) : 0;

    /* The rest may share as much time as the diagram would take. Even one that is left would need
     * the whole diagram, so they share it again if at most half are left. */
    size_t last_share = LEAST_STEP_LIMIT / 2;
    for (int round = 0; round < MOST_ROUNDS && unanswered > 0; round++) {
        const size_t share = STEPS_PER_SITE * site_count / unanswered;
        if (share < 2 * last_share)
            break;
        unanswered = gb_kd_search(&trees, GB_KD_UNANSWERED, share, options, found);
        last_share = share;
    }
    gb_kd_trees_free(&trees);

    if (unanswered > 0)
        return locate_unanswered(sites, site_count, queries, query_count, options, found);
    return has_memory ? GB_OK : GB_OUT_OF_MEMORY;
}
