#include "reports/terminal.h"

#include <math.h>
#include <string.h>

#include "reports/ranking.h"

enum {
    INDENT = 9, /* of the names */
    LINE_WIDTH = 110
};

/* A cell's counts of one kind. */
typedef struct count_column {
    size_t figure; /* its place among the columns of trials.csv */
    int width;
} count_column;

static int wider(int width, const char *text)
{
    return (int)strlen(text) > width ? (int)strlen(text) : width;
}

static void print_columns(FILE *out, int name_width, const char *const columns[RANKING_COLUMNS])
{
    fprintf(out, "  %5s  %-*s %9s  %-20s %-22s %11s %8s\n", columns[RANKING_RANK], name_width,
            columns[RANKING_ALGORITHM], columns[RANKING_MEAN], columns[RANKING_INTERVAL],
            columns[RANKING_RATIO], columns[RANKING_ANSWER_SIZE], columns[RANKING_MEMORY]);
}

static void print_entry(const results *all, const summary_row *first, const summary_row *row,
                        int name_width, FILE *out)
{
    ranking_row shown = rank(all, first, row);
    const char *columns[RANKING_COLUMNS];
    for (size_t i = 0; i < RANKING_COLUMNS; i++)
        columns[i] = shown.columns[i].text;
    if (row->status != TRIAL_OK) {
        fprintf(out, "  %5s  %-*s %9s  %s\n", columns[RANKING_RANK], name_width,
                columns[RANKING_ALGORITHM], columns[RANKING_MEAN], shown.aside.text);
        return;
    }
    print_columns(out, name_width, columns);
    if (*shown.aside.text)
        fprintf(out, "%*s%s\n", INDENT + 2, "", shown.aside.text);
    if (*row->facts->profile_note)
        fprintf(out, "%*sProfile: %s.\n", INDENT + 2, "", row->facts->profile_note);
}

/* Every run has counters, so they are left to the report. The other counts were asked for, but
 * some are always zero, as a hull's events are. */
static bool is_shown(const results *all, const summary_row *first, size_t figure)
{
    FOR_EACH (one, all->run.counters)
        if (strcmp(one->name, all->trials.columns.figure_names[figure]) == 0)
            return false;
    for (const summary_row *row = first, *end = cell_end(all, first); row < end; row++)
        if (isfinite(row->counts[figure]) && row->counts[figure] != 0)
            return true;
    return false;
}

static void print_count_table(const results *all, const summary_row *first,
                              const count_column *columns, size_t count, int name_width, FILE *out)
{
    fprintf(out, "\n%*s%-*s", INDENT, "", name_width, "counts for one call");
    for (const count_column *one = columns; one < columns + count; one++)
        fprintf(out, "  %*s", one->width, all->trials.columns.figure_names[one->figure]);
    fputc('\n', out);
    for (const summary_row *row = first, *end = cell_end(all, first);
         row < end && row->status == TRIAL_OK; row++) {
        fprintf(out, "%*s%-*s", INDENT, "", name_width, label_contestant(row).text);
        for (const count_column *one = columns; one < columns + count; one++)
            fprintf(out, "  %*s", one->width, label_number(row->counts[one->figure]).text);
        fputc('\n', out);
    }
}

/* In as many tables as keep the lines short. */
static void print_counts(const results *all, const summary_row *first, int name_width, FILE *out)
{
    count_column columns[MOST_FIGURES];
    size_t count = 0;
    int used = 0;
    for (size_t figure = 0; figure < all->trials.columns.figure_count; figure++) {
        if (!is_shown(all, first, figure))
            continue;
        int width = wider(0, all->trials.columns.figure_names[figure]);
        for (const summary_row *row = first, *end = cell_end(all, first); row < end; row++)
            width = wider(width, label_number(row->counts[figure]).text);
        if (count > 0 && INDENT + name_width + used + 2 + width > LINE_WIDTH) {
            print_count_table(all, first, columns, count, name_width, out);
            count = 0;
            used = 0;
        }
        columns[count++] = (count_column){figure, width};
        used += 2 + width;
    }
    if (count > 0)
        print_count_table(all, first, columns, count, name_width, out);
}

void print_rankings(const results *all, FILE *out)
{
    int name_width = 22;
    for (size_t i = 0; i < all->count; i++)
        name_width = wider(name_width, label_contestant(&all->rows[i]).text);
    for (const summary_row *first = all->rows; first < all->rows + all->count;
         first = cell_end(all, first)) {
        fprintf(out, "%s on %s, n = %zu. %s\n", first->problem, first->input, first->n,
                cell_remark(all, first).text);
        const char *headings[RANKING_COLUMNS];
        for (size_t i = 0; i < RANKING_COLUMNS; i++)
            headings[i] = ranking_heading(all, first, i);
        print_columns(out, name_width, headings);
        for (const summary_row *row = first, *end = cell_end(all, first); row < end; row++)
            print_entry(all, first, row, name_width, out);
        print_counts(all, first, name_width, out);
        fputc('\n', out);
    }
    if (all->count > 0)
        put_line(out, "An answer's size is the lines that it prints, such as a hull's corners, as "
                      "a mean over the calls.");
    if (all->run.simulation.l1_bytes > 0)
        put_line(out, "The sim_ counts are simulated by Callgrind, not measured.");
}
