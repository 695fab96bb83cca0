/* Tests pairs within horizontal bands, or slanted strips, that are fitted to the input.
 * Where a sample shows that the sweep would be cheaper, or the bands come to cost more than it
 * would, this sweeps. So it takes O((n + k) log n) time, for k segment indices in the answer. */
#include "segments/bands/fitted.h"
#include "segments/intersect/intersect.h"

enum {
    MOST_TO_PROJECT = 768,
    FEW_SEGMENTS = 10,
    OVERLAPS_PER_SEGMENT = 6, /* along x, which cost as much as a band's member does */
    OVERLAPS_PER_CALL = 450,  /* and as the survey and setting up do */
    SAMPLES = 24
};

/* Of an overlap. Segments that are longer than this allows often meet, which costs far more. */
static const double MOST_CHANCE = 0.35;

/* Bands cost more to set up than they save among a few segments whose x-ranges seldom overlap,
 * unless those form chains, with a meeting at each joint. */
static bool is_projection_quicker(const gb_segment *segments, size_t count)
{
    if (count <= SAMPLES || count > MOST_TO_PROJECT)
        return count <= FEW_SEGMENTS;
    double lefts[SAMPLES], rights[SAMPLES], widths = 0, least = INFINITY, most = -INFINITY;
    size_t overlaps = 0, joints = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        const gb_segment *s = &segments[count * i / SAMPLES];
        gb_box box = gb_segment_box(s);
        joints += gb_point_is_end_of(s[1].a, s);
        lefts[i] = box.x0;
        rights[i] = box.x1;
        widths += box.x1 - box.x0;
        least = box.x0 < least ? box.x0 : least;
        most = box.x1 > most ? box.x1 : most;
        for (size_t j = 0; j < i; j++)
            overlaps += (box.x0 <= rights[j]) & (lefts[j] <= box.x1);
    }

    /* Two estimates of the chance of an overlap. The first is steadier, but blind to clusters. */
    double if_even = 2 * widths / SAMPLES / (most - least);
    double counted = 2 * (double)overlaps / (SAMPLES * (SAMPLES - 1));
    double n = (double)count;
    double affordable = fmin((OVERLAPS_PER_SEGMENT + OVERLAPS_PER_CALL / n) / n, MOST_CHANCE);
    return 3 * joints < SAMPLES && if_even <= affordable && counted <= 1.5 * affordable;
}

static gb_status sweep(const gb_segment *segments, size_t count, size_t red_count,
                       const gb_options *options, gb_intersections *found)
{
    (void)red_count;
    return gb_intersect_sweep(segments, count, options, found);
}

gb_status gb_intersect_auto(const gb_segment *segments, size_t count, const gb_options *options,
                            gb_intersections *found)
{
    if (is_projection_quicker(segments, count))
        return gb_intersect_projection(segments, count, options, found);
    gb_survey survey;
    return gb_survey_take(segments, count, 0, options->threads, &survey)
               ? gb_search_fitted(segments, count, 0, &survey, sweep, options, found)
               : GB_OUT_OF_MEMORY;
}
