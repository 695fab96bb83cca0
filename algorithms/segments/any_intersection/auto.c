/* Where many segments meet, a few passes find a pair for much less than any search that must first
 * arrange them. After that it scans the bands or strips of intersect's auto until a pair meets, and
 * sweeps if they would cost more, or come to. O(n log n) time. */
#include <stdlib.h>

#include "segments/any_intersection/any_intersection.h"
#include "segments/any_intersection/probe.h"
#include "segments/bands/columns.h"
#include "segments/bands/survey.h"

enum {
    MOST_ROWS = 4 * GB_PROBE_ROWS, /* the first segments, which are tested against all */
    MOST_TO_PROBE_WHOLLY = 64,
    ENTRIES_PER_STEP = 16,
    PART_IN_ADVANCE = 8 /* of the allowance */
};

typedef struct scan {
    const gb_options *options;
    gb_membership membership;
    gb_band band;
    gb_meetings meetings;
    double balance, credit_per_entry;
    gb_witness found;
} scan;

/* The least pair, since their order depends on the instruction set. */
static void take_witness(scan *in)
{
    const gb_segment *segments = in->membership.segments;
    for (size_t i = 0; i < in->meetings.count; i++) {
        gb_witness pair = gb_witness_of(in->meetings.list[i].first, in->meetings.list[i].second);
        bool is_less = !in->found.is_found || pair.first < in->found.first ||
                       (pair.first == in->found.first && pair.second < in->found.second);
        gb_spot spot;
        if (is_less && gb_first_meeting(&segments[pair.first], &segments[pair.second],
                                        in->band.ignores_shared_ends, &spot))
            in->found = pair;
    }
    in->meetings.count = 0;
}

static bool goes_on(const scan *in)
{
    return !in->found.is_found && in->balance >= 0 && !in->meetings.has_failed;
}

/* In steps of whole entries, so that it stops at the same place on every instruction set. */
static void scan_band(scan *in)
{
    gb_pair_tester *test_pairs = GB_SIMD_PICK(gb_test_pairs, in->options->isa);
    gb_box_list *box_list = &in->band.box_list;
    const size_t entries = box_list->count;
    for (size_t next = 0; next < entries && goes_on(in);) {
        box_list->count = entries - next < ENTRIES_PER_STEP ? entries : next + ENTRIES_PER_STEP;
        in->balance += (double)(box_list->count - next) * in->credit_per_entry;
        in->balance -= (double)test_pairs(&in->band, &next, UINT64_MAX, &in->meetings);
        take_witness(in);
    }
}

static void scan_all(scan *in, const gb_survey *survey, const gb_layout *layout)
{
    gb_membership *membership = &in->membership;
    in->meetings.has_failed = !gb_membership_count(membership);
    if (in->meetings.has_failed)
        return;
    double members = (double)membership->starts[membership->band_count];
    if (members > gb_survey_most_members(survey, layout)) {
        in->balance = -1;
        return;
    }
    in->meetings.has_failed = !gb_membership_fill(membership);
    in->credit_per_entry = survey->allowance / members / 2;
    in->band = gb_band_begin(membership, 0, in->options);
    for (size_t number = 0; number < membership->band_count && goes_on(in); number++) {
        if (!gb_band_choose(&in->band, membership, number, 0))
            continue;
        in->meetings.has_failed =
            !gb_band_load(&in->band, membership) || !gb_list_in_columns(&in->band, NULL);
        if (!in->meetings.has_failed)
            scan_band(in);
    }
}

/* On one thread, so that the witness does not depend on how many there are. */
static gb_status scan_or_sweep(const gb_segment *segments, size_t count, const gb_options *given,
                               gb_witness *witness)
{
    gb_options options = *given;
    options.threads = 1;
    gb_survey survey;
    if (!gb_survey_take(segments, count, 0, 1, &survey))
        return GB_OUT_OF_MEMORY;
    const gb_slant *slant = survey.strips.band_count > 0 ? &survey.slant : NULL;
    const gb_layout *layout = slant ? &survey.strips : &survey.bands;
    size_t band_count = layout->band_count;
    if (band_count == 0 || layout->members * GB_COST_OF_MEMBER > survey.allowance)
        return gb_any_intersection_shamos_hoey(segments, count, &options, witness);
    double *cuts = gb_survey_cuts(segments, count, slant, &band_count);
    if (!cuts)
        return GB_OUT_OF_MEMORY;

    scan in = {&options, gb_membership_begin(segments, count, slant, cuts, band_count, &options),
               .balance = survey.allowance / PART_IN_ADVANCE};
    scan_all(&in, &survey, layout);
    bool has_failed = in.meetings.has_failed;
    gb_meetings_free(&in.meetings);
    gb_band_free(&in.band);
    gb_membership_free(&in.membership);
    free(cuts);
    if (has_failed)
        return GB_OUT_OF_MEMORY;
    *witness = in.found;
    return in.found.is_found || in.balance >= 0
               ? GB_OK
               : gb_any_intersection_shamos_hoey(segments, count, &options, witness);
}

/* Rows whose boxes meet many others in vain are slow, and are not gone on with. */
static gb_witness probe(const gb_segment *segments, size_t count, const gb_options *options)
{
    gb_prober *probe_rows = GB_SIMD_PICK(gb_probe, options->isa);
    gb_witness found = {0};
    size_t close = 0;
    for (size_t row = 0; row < MOST_ROWS && close < count && !found.is_found; row += GB_PROBE_ROWS)
        found =
            probe_rows(segments, count, row, options->flags & GB_IGNORE_SHARED_ENDPOINTS, &close);
    return found;
}

/* The last rows are too few to fill the vectors. */
static gb_status probe_wholly(const gb_segment *segments, size_t count, const gb_options *options,
                              gb_witness *witness)
{
    gb_prober *probe_rows = GB_SIMD_PICK(gb_probe, options->isa);
    size_t row = 0, close = 0;
    for (; row + GB_PROBE_ROWS < count; row += GB_PROBE_ROWS) {
        *witness =
            probe_rows(segments, count, row, options->flags & GB_IGNORE_SHARED_ENDPOINTS, &close);
        if (witness->is_found)
            return GB_OK;
    }
    gb_status status = gb_any_intersection_brute(segments + row, count - row, options, witness);
    if (witness->is_found)
        *witness = gb_witness_of(witness->first + (gb_index)row, witness->second + (gb_index)row);
    return status;
}

gb_status gb_any_intersection_auto(const gb_segment *segments, size_t count,
                                   const gb_options *options, gb_witness *witness)
{
    if (count <= MOST_TO_PROBE_WHOLLY)
        return probe_wholly(segments, count, options, witness);
    *witness = probe(segments, count, options);
    return witness->is_found ? GB_OK : scan_or_sweep(segments, count, options, witness);
}
