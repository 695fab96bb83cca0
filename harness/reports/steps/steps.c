/* The page: its text, its recording and its scripts. */
#include "base/number.h"
#include "base/template.h"
#include "base/utf8.h"
#include "reports/page/page.h"
#include "reports/steps/recording.h"
#include "reports/steps/still.h"

/* An item goes by its id if it has one, and else by the index that the answer shows. */
static void put_names(const steps_request *asked, FILE *out)
{
    const dataset *file = asked->file;
    fputs(",\n\"names\":[", out);
    for (size_t place = 0; place < asked->input->count; place++) {
        size_t index = file ? dataset_index(file, place) : place;
        const char *id = file && dataset_id_column(file) ? dataset_id(file, index) : "";
        char number[NUMBER_ROOM];
        format_whole(index, number);
        fputs(place ? "," : "", out);
        put_json_text(out, *id ? id : number);
    }
    fputc(']', out);
}

static gb_status put_recording(recording *take)
{
    const steps_request *asked = take->asked;
    const items *input = asked->input;
    const gb_box *bounds = &take->bounds;
    fprintf(take->out, "{\"algorithm\":\"%s\",\"bounds\":", asked->played->algorithm);
    put_json_row(take->out, 0, (double[]){bounds->x0, bounds->y0, bounds->x1, bounds->y1}, 4);
    fputs(",\n\"points\":[", take->out);
    for (size_t i = 0; i < input->count * item_width(input->kind); i++)
        put_json_row(take->out, i, (double[]){input->points[i].x, input->points[i].y}, 2);
    fputc(']', take->out);
    put_names(asked, take->out);
    gb_status status = asked->played->record(take);
    fputc('}', take->out);
    return status;
}

static void put_scripts(const char *const *names, FILE *out)
{
    for (; *names; names++)
        fprintf(out, "<script>\n%s</script>\n", resource_text(*names));
}

static void put_subject(const steps_request *asked, FILE *out)
{
    char name[PATH_MAX];
    copy_as_utf8(name, sizeof name, asked->input_name);
    size_t count = asked->input->count;
    html_put(out, "%s %s%s from %s", label_number((double)count).text,
             item_noun(asked->input->kind), count == 1 ? "" : "s", name);
}

static gb_status put_page(const steps_request *asked, FILE *out)
{
    const player *played = asked->played;
    const frame view = still_frame(asked);
    recording take = {asked, view.bounds, .out = out};
    gb_status status = GB_OK;
    for (template form = {.rest = resource_text("steps.html")}; next_slot(&form, out);) {
        if (is_slot(&form, "title"))
            html_put(out, "%s", played->title);
        else if (is_slot(&form, "summary"))
            html_put(out, "%s", played->summary);
        else if (is_slot(&form, "command"))
            html_put(out, "%s -a %s", played->problem, played->algorithm);
        else if (is_slot(&form, "subject"))
            put_subject(asked, out);
        else if (is_slot(&form, "style"))
            fprintf(out, "%s%s", resource_text("colours.css"), resource_text("steps.css"));
        else if (is_slot(&form, "recording"))
            status = put_recording(&take);
        else if (is_slot(&form, "still"))
            put_still(&take, &view);
        else if (is_slot(&form, "shared scripts"))
            put_scripts((const char *[]){"recording.js", "frames.js", "timeline.js", "stage.js",
                                         "panels.js", "controls.js", NULL},
                        out);
        else if (is_slot(&form, "own scripts"))
            put_scripts(played->scripts, out);
    }
    return status;
}

bool steps_write(const char *path, const steps_request *asked, failure *error)
{
    output out;
    if (!output_open(&out, path, error))
        return false;
    if (succeeded(put_page(asked, out.file), error))
        return output_close(&out, error);
    output_discard(&out);
    return false;
}
