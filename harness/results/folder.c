/* Writing into a result folder. */
#include <string.h>
#include <unistd.h>

#include "formats/csv.h"
#include "formats/utf8.h"
#include "results/results.h"

bool claim_folder(const char *folder, failure *error)
{
    const char *const names[] = {RUN_FILE, TRIALS_FILE, SUMMARY_FILE, REPORT_FILE};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        char path[PATH_MAX];
        if (!join_path(path, folder, names[i], error))
            return false;
        if (access(path, F_OK) == 0)
            return fail_with(error, EXIT_BAD_INPUT,
                             "%s already holds a run (%s); choose another folder with -o, or "
                             "finish it with --resume",
                             folder, names[i]);
    }
    return make_folder(folder, error);
}

bool add_warning(json_t *run, const char *text)
{
    if (!json_is_array(json_object_get(run, "warnings")))
        json_object_set_new(run, "warnings", json_array());
    json_t *warnings = json_object_get(run, "warnings"), *known;
    size_t i;
    json_array_foreach(warnings, i, known)
    {
        if (json_is_string(known) && strcmp(json_string_value(known), text) == 0)
            return false;
    }
    json_array_append_new(warnings, json_text(text));
    return true;
}

/* Synced before it is renamed, so that a power cut cannot leave it empty. */
bool write_run_file(const json_t *run, const char *folder, failure *error)
{
    char *text = json_dumps(run, JSON_INDENT(1));
    output out;
    bool is_open = text ? output_open_in(&out, folder, RUN_FILE, error) : fail_memory(error);
    if (is_open && fprintf(out.file, "%s\n", text) > 0 && fflush(out.file) == 0)
        fdatasync(fileno(out.file));
    free(text);
    return is_open && output_close(&out, error);
}

bool write_summary(const results *all, const char *folder, failure *error)
{
    output out;
    if (!output_open_in(&out, folder, SUMMARY_FILE, error))
        return false;
    fputs("problem,algorithm,input,n,threads,status,trials,mean_s,median_s,ci_low_s,ci_high_s,"
          "output_size,peak_bytes",
          out.file);
    for (size_t i = 0; i < all->counter_count; i++) {
        fputc(',', out.file);
        csv_put_text(out.file, all->counter_names[i]);
    }
    fputc('\n', out.file);
    for (const entry *row = all->entries; row < all->entries + all->count; row++) {
        const char *const names[] = {row->problem, row->algorithm, row->input};
        for (size_t i = 0; i < 3; i++) {
            csv_put_text(out.file, names[i]);
            fputc(',', out.file);
        }
        fprintf(out.file, "%zu,%zu,%s,%zu", row->n, row->threads, trial_status_name(row->status),
                row->trials);
        const double figures[] = {row->time.value, row->median,      row->time.low,
                                  row->time.high,  row->output_size, row->peak_bytes};
        for (size_t i = 0; i < sizeof figures / sizeof *figures; i++)
            csv_add_number(out.file, figures[i]);
        for (size_t i = 0; i < all->counter_count; i++)
            csv_add_number(out.file, row->counts[i]);
        fputc('\n', out.file);
    }
    return output_close(&out, error);
}
