#include "reports/ranking.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

#include "reports/figure.h"

static bool has_fact(const json_t *facts, const char *key)
{
    return json_is_true(json_object_get(facts, key));
}

static const char *repeat_note(const entry *first)
{
    return has_fact(first->cell_facts, "repeated")
               ? " The one input was repeated, which flatters code with many branches."
               : "";
}

static const char *check_note(const entry *first)
{
    return has_fact(first->cell_facts, "sampled_check")
               ? " Every reported item was checked; that none is missing, for a seeded sample."
               : " Every timed answer was checked.";
}

static label label_interval(estimate time)
{
    label shown = {"-"};
    if (isfinite(time.low))
        snprintf(shown.text, sizeof shown.text, "%.20s to %.20s", label_seconds(time.low).text,
                 label_seconds(time.high).text);
    return shown;
}

static label label_ratio(const entry *row, const entry *first)
{
    label shown;
    snprintf(shown.text, sizeof shown.text, "%.2fx", row->time.value / first->time.value);
    return shown;
}

void print_rankings(const results *all, FILE *out)
{
    for (const entry *first = all->entries; first < all->entries + all->count;
         first = cell_end(all, first)) {
        fprintf(out, "%s on %s, n = %zu.%s%s\n", first->problem, first->input, first->n,
                check_note(first), repeat_note(first));
        fprintf(out, "  %4s  %-22s %9s  %-20s %9s %9s %9s\n", "rank", "algorithm", "mean",
                "95% interval", "vs best", "lines", "memory");
        for (const entry *row = first, *end = cell_end(all, first); row < end; row++) {
            if (row->status != TRIAL_OK)
                fprintf(out, "  %4s  %-22s %9s  %s\n", "-", label_entrant(row).text,
                        trial_status_name(row->status), text_of(row->facts, "note"));
            else
                fprintf(out, "  %4td  %-22s %9s  %-20s %9s %9s %9s\n", row - first + 1,
                        label_entrant(row).text, label_seconds(row->time.value).text,
                        label_interval(row->time).text, label_ratio(row, first).text,
                        label_number(row->output_size).text, label_bytes(row->peak_bytes).text);
            if (row->status == TRIAL_OK && *text_of(row->facts, "caveat"))
                fprintf(out, "        %s\n", text_of(row->facts, "caveat"));
        }
        fputc('\n', out);
    }
}

static bool has_same_input(const entry *row, const void *other)
{
    return strcmp(row->input, ((const entry *)other)->input) == 0 &&
           strcmp(row->problem, ((const entry *)other)->problem) == 0;
}

/* For each problem and input, the first entry of its largest cell is the one that speaks for it. */
static bool leads_input(const results *all, const entry *row)
{
    for (const entry *other = all->entries; other < all->entries + all->count; other++)
        if (has_same_input(other, row) &&
            (other->n > row->n || (other->n == row->n && other < row)))
            return false;
    return true;
}

static void put_winner(page *sheet, const entry *first)
{
    html_put(sheet->html, "<li>%s on %s, n = %s: <b>%s</b> takes %s", first->problem, first->input,
             label_number((double)first->n).text, label_entrant(first).text,
             label_seconds(first->time.value).text);
    const entry *second = first + 1;
    if (second < cell_end(sheet->all, first) && second->status == TRIAL_OK)
        html_put(sheet->html, "; next is %s, at %s that%s", label_entrant(second).text,
                 label_ratio(second, first).text,
                 first->time.high < second->time.low
                     ? ""
                     : ", with no clear gap between their intervals");
    fputs(".</li>\n", sheet->html);
}

void put_verdict(page *sheet)
{
    const results *all = sheet->all;
    if (!*text_of(all->run, "finished"))
        fputs("<p class=bad>This run did not finish: these are the trials that it recorded.</p>\n",
              sheet->html);
    /* The book times some steps alone, and those win nothing. */
    ptrdiff_t least_field = json_array_size(json_object_get(all->run, "tables")) > 0 ? 2 : 1;
    fputs("<ul>\n", sheet->html);
    for (const entry *row = all->entries; row < all->entries + all->count; row++) {
        if (row->status == TRIAL_OK && leads_input(all, row) &&
            cell_end(all, row) - row >= least_field)
            put_winner(sheet, row);
        if (row->status != TRIAL_OK && row->status != TRIAL_SKIPPED)
            html_put(sheet->html, "<li class=bad>%s on %s, n = %s: %s, <b>%s</b>: %s</li>\n",
                     row->problem, row->input, label_number((double)row->n).text,
                     label_entrant(row).text, trial_status_name(row->status),
                     text_of(row->facts, "note"));
    }
    fputs("</ul>\n", sheet->html);
}

static void put_row(page *sheet, const entry *row, const entry *first)
{
    html_put(sheet->html, "<tr><th>%s", label_entrant(row).text);
    if (row->status != TRIAL_OK) {
        html_put(sheet->html, "<td colspan=5 class=bad>%s: %s\n", trial_status_name(row->status),
                 text_of(row->facts, "note"));
        return;
    }
    html_put(sheet->html, "<td>%s<td>%s<td>%s<td>%s<td>%s", label_seconds(row->time.value).text,
             label_interval(row->time).text, label_ratio(row, first).text,
             label_number(row->output_size).text, label_bytes(row->peak_bytes).text);
    for (size_t i = 0; i < sheet->all->counter_count; i++)
        html_put(sheet->html, "<td>%s",
                 isnan(row->counts[i]) ? "" : label_number(row->counts[i]).text);
    if (has_fact(row->facts, "counters_scaled"))
        fputs("<td>counters were multiplexed and scaled", sheet->html);
    if (row->facts && !has_fact(row->facts, "pinned"))
        fputs("<td>could not be pinned", sheet->html);
    fputc('\n', sheet->html);
}

static void put_cell(page *sheet, const entry *first, bool is_open)
{
    html_put(sheet->html,
             "<details%s><summary>n = %s</summary><p class=note>Batches of %s.%s%s</p>\n"
             "<div class=wide><table><tr><th>algorithm<th>mean<th>95%% interval<th>vs "
             "best<th>lines<th>peak memory",
             is_open ? " open" : "", label_number((double)first->n).text,
             label_number(number_of(first->cell_facts, "batch")).text, check_note(first),
             repeat_note(first));
    for (size_t i = 0; i < sheet->all->counter_count; i++)
        html_put(sheet->html, "<th>%s", sheet->all->counter_names[i]);
    for (const entry *row = first, *end = cell_end(sheet->all, first); row < end; row++)
        put_row(sheet, row, first);
    fputs("</table></div></details>\n", sheet->html);
}

void put_rankings(page *sheet)
{
    const results *all = sheet->all;
    const entry *end = all->entries + all->count;
    size_t figures = 0;
    for (const entry *leader = all->entries; leader < end; leader = cell_end(all, leader)) {
        if (!leads_input(all, leader))
            continue;
        char name[32];
        snprintf(name, sizeof name, "race-%zu", ++figures);
        html_put(sheet->html, "<h3>%s on %s</h3>\n", leader->problem, leader->input);
        figure_of_times(sheet, name, "Time for one call, with 95% intervals.", has_same_input,
                        leader);
        for (const entry *first = all->entries; first < end; first = cell_end(all, first))
            if (has_same_input(first, leader))
                put_cell(sheet, first, first == leader);
    }
}
