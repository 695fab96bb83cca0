#include "segments/bands/fitted.h"

#include "containers/array.h"
#include "segments/bands/columns.h"
#include "segments/bands/strips.h"

enum {
    COST_PER_THREAD = 1 << 19,
    HEAP_BYTES_PER_POINT = 160 /* of the answer: its meeting, its part and its spare room too */
};

/* Completes the search, and returns its cuts for the caller to free. Null if there is no memory. */
static double *fit(gb_search *search, const gb_survey *survey, const gb_slant *slant,
                   const gb_options *options)
{
    const gb_layout *layout = slant ? &survey->strips : &survey->bands;
    search->band_count = layout->band_count;
    double *cuts = gb_survey_cuts(search->segments, search->count, slant, &search->band_count);
    int threads = gb_threads_for(options, (size_t)layout->cost, COST_PER_THREAD);
    search->cuts = cuts;
    search->threads = (size_t)threads < search->band_count ? threads : (int)search->band_count;
    search->most_members = gb_survey_most_members(survey, layout);
    return cuts;
}

gb_status gb_search_fitted(const gb_segment *segments, size_t count, size_t red_count,
                           const gb_survey *survey, gb_sweeper *sweep, const gb_options *options,
                           gb_intersections *found)
{
    gb_keep_heap_for((size_t)fmin(survey->swept_points, UINT32_MAX) * HEAP_BYTES_PER_POINT);
    gb_search search = {.segments = segments,
                        .count = count,
                        .red_count = red_count,
                        .list_boxes = gb_list_in_columns,
                        .sweep = sweep,
                        .allowance = survey->allowance};
    if (survey->strips.band_count > 0) {
        bool has_given_up = false;
        double *cuts = fit(&search, survey, &survey->slant, options);
        gb_status status =
            cuts ? gb_search_strips(&search, survey->slant, options, found, &has_given_up)
                 : GB_OUT_OF_MEMORY;
        free(cuts);
        if (!has_given_up)
            return status;
    }
    if (survey->bands.band_count == 0)
        return sweep(segments, count, red_count, options, found);
    double *cuts = fit(&search, survey, NULL, options);
    gb_status status = cuts ? gb_search_bands(&search, options, found) : GB_OUT_OF_MEMORY;
    free(cuts);
    return status;
}
