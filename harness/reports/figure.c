#include "reports/figure.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "resources.h"

static bool plot_path(const page *sheet, const char *name, const char *extension,
                      char path[PATH_MAX])
{
    char inside[128];
    snprintf(inside, sizeof inside, "plots/%s%s", name, extension);
    return join_path(path, sheet->folder, inside, sheet->error);
}

bool figure_open_data(page *sheet, const char *name, output *data)
{
    char path[PATH_MAX];
    sheet->has_failed = sheet->has_failed || !plot_path(sheet, "", "", path) ||
                        !make_folder(path, sheet->error) || !plot_path(sheet, name, ".dat", path) ||
                        !output_open(data, path, sheet->error);
    return !sheet->has_failed;
}

static bool write_script(const page *sheet, const char *name, const char *template)
{
    char path[PATH_MAX];
    output script;
    if (!plot_path(sheet, name, ".gp", path) || !output_open(&script, path, sheet->error))
        return false;
    const char *rest = template_until_slot(resource_text("style.gp"), script.file);
    fprintf(script.file, "%s%s%s", name, rest, resource_text(template));
    return output_close(&script, sheet->error);
}

/* With no shell, in the plots folder, so that the script names no path. */
static bool run_gnuplot(page *sheet, const char *name)
{
    char folder[PATH_MAX], script[128];
    snprintf(script, sizeof script, "%s.gp", name);
    if (!plot_path(sheet, "", "", folder))
        return false;
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    pid_t process = 0;
    int status = -1, cause = posix_spawn_file_actions_addchdir_np(&files, folder);
    if (cause == 0)
        cause =
            posix_spawnp(&process, "gnuplot", &files, NULL,
                         (char *const[]){"gnuplot", "--default-settings", script, NULL}, environ);
    posix_spawn_file_actions_destroy(&files);
    sheet->lacks_gnuplot = cause == ENOENT;
    if (cause == 0)
        waitpid(process, &status, 0);
    return sheet->lacks_gnuplot || status == 0 ||
           fail_with(sheet->error, EXIT_SYSTEM, "gnuplot could not draw %s%s", folder, script);
}

/* As an image, so that one figure's identifiers cannot clash with another's. */
static bool embed(const page *sheet, const char *name, const char *caption)
{
    char path[PATH_MAX];
    file_content svg;
    if (!plot_path(sheet, name, ".svg", path) || !read_file(path, &svg, sheet->error))
        return false;
    html_put(sheet->html, "<figure><img alt=\"%s\" src=\"data:image/svg+xml,", caption);
    for (const unsigned char *at = (unsigned char *)svg.bytes; *at; at++) {
        if (isalnum(*at) || strchr(" '=.,-/()", *at))
            fputc(*at, sheet->html);
        else
            fprintf(sheet->html, "%%%02X", *at);
    }
    html_put(sheet->html, "\"><figcaption>%s</figcaption></figure>\n", caption);
    free(svg.bytes);
    return true;
}

void figure_draw(page *sheet, const char *name, const char *template, output *data,
                 const char *caption)
{
    sheet->has_failed = !output_close(data, sheet->error) || !write_script(sheet, name, template) ||
                        !run_gnuplot(sheet, name) ||
                        (!sheet->lacks_gnuplot && !embed(sheet, name, caption));
    if (sheet->lacks_gnuplot)
        html_put(sheet->html,
                 "<p class=note>No figure: gnuplot is not installed. Its script and "
                 "data are in plots/%s.gp.</p>\n",
                 name);
}

/* Only plain letters reach gnuplot, whatever an edited trials.csv holds. */
static void put_title(FILE *out, const entry *row)
{
    label title = label_entrant(row);
    fputc('"', out);
    for (const char *at = title.text; *at; at++)
        fputc(isalnum((unsigned char)*at) || strchr(" +-,._", *at) ? *at : '?', out);
    fputc('"', out);
}

static void put_point(FILE *out, const entry *row)
{
    estimate time = row->time;
    if (isnan(time.low))
        time.low = time.high = time.value;
    /* An interval that reaches zero has no place on a log axis, so it is cut at a tenth. */
    fprintf(out, " %.6g %.6g %.6g\n", 1e3 * time.value, 1e3 * fmax(time.low, time.value / 10),
            1e3 * time.high);
}

static int by_entrant(const entry *a, const entry *b)
{
    int order = strcmp(a->algorithm, b->algorithm);
    return order ? order : (a->threads > b->threads) - (a->threads < b->threads);
}

static int by_entrant_then_size(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    return by_entrant(a, b) ? by_entrant(a, b) : (a->n > b->n) - (a->n < b->n);
}

static void put_series(FILE *out, entry *rows, size_t count)
{
    qsort(rows, count, sizeof *rows, by_entrant_then_size);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || by_entrant(&rows[i - 1], &rows[i]) != 0) {
            fputs(i ? "\n\nn " : "n ", out);
            put_title(out, &rows[i]);
            fputs(" low high\n", out);
        }
        fprintf(out, "%zu", rows[i].n);
        put_point(out, &rows[i]);
    }
}

void figure_of_times(page *sheet, const char *name, const char *caption,
                     bool (*is_chosen)(const entry *row, const void *context), const void *context)
{
    entry *rows = calloc(sheet->all->count + 1, sizeof *rows);
    if (!rows) {
        sheet->has_failed = !fail_memory(sheet->error);
        return;
    }
    size_t count = 0;
    bool has_sizes = false;
    for (const entry *row = sheet->all->entries; row < sheet->all->entries + sheet->all->count;
         row++) {
        if (row->time.value > 0 && row->n > 0 && is_chosen(row, context)) {
            rows[count++] = *row;
            has_sizes |= row->n != rows[0].n;
        }
    }
    output data;
    if (count > 0 && figure_open_data(sheet, name, &data)) {
        if (has_sizes)
            put_series(data.file, rows, count);
        for (size_t i = 0; !has_sizes && i < count; i++) {
            put_title(data.file, &rows[i]);
            put_point(data.file, &rows[i]);
        }
        figure_draw(sheet, name, has_sizes ? "growth.gp" : "ranking.gp", &data, caption);
    }
    free(rows);
}
