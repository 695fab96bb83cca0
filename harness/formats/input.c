/* From bytes to items: unpack, decode, tell the format, and run its reader. */
#include "formats/input.h"

#include <stdlib.h>
#include <string.h>

#include "base/choices.h"
#include "base/input_limits.h"
#include "base/lines.h"
#include "formats/reading/encoding.h"
#include "formats/reading/first_lines.h"
#include "formats/reading/foreign.h"
#include "formats/reading/readers.h"

enum {
    IS_BINARY = 1 << 0,
    HAS_LINES = 1 << 1,
    HAS_COLUMNS = 1 << 2,
    HAS_IDS = 1 << 3,
    HAS_SEGMENTS = 1 << 4,
    IS_MESH = 1 << 8, /* its vertices are in no ring's order */
    IS_TABLE = HAS_LINES | HAS_COLUMNS | HAS_IDS | HAS_SEGMENTS
};

struct input_format {
    const char *name;
    unsigned traits;
    bool (*recognises)(const collector *in); /* null if only its name selects it */
    bool (*read)(collector *in);
};

static bool is_any_text(const collector *in)
{
    return in->text != NULL;
}

/* The first that recognises a file reads it. */
static const input_format formats[] = {
    {"npy", IS_BINARY | HAS_COLUMNS | HAS_SEGMENTS, is_npy, read_npy},
    {"shapefile", IS_BINARY | HAS_IDS | HAS_SEGMENTS, is_shapefile, read_shapefile},
    {"gdal", IS_BINARY | HAS_COLUMNS | HAS_IDS | HAS_SEGMENTS, is_gis_file, read_gis_file},
    {"json", HAS_COLUMNS | HAS_IDS | HAS_SEGMENTS, is_json_rows, read_json_rows},
    {"geojson", HAS_IDS | HAS_SEGMENTS, is_geojson, read_geojson},
    {"wkt", HAS_LINES | HAS_SEGMENTS, is_wkt, read_wkt},
    {"pbbs", HAS_LINES, is_pbbs, read_pbbs},
    {"tsplib", HAS_LINES, is_tsplib, read_tsplib},
    {"off", IS_MESH | HAS_LINES | HAS_SEGMENTS, is_off, read_off},
    {"qhull", HAS_LINES, is_qhull, read_qhull},
    {"poly", IS_MESH | HAS_LINES | HAS_SEGMENTS, is_poly, read_poly},
    {"node", HAS_LINES, is_node, read_node},
    {"csv", IS_TABLE, is_any_text, read_csv},
    {"tsv", IS_TABLE, NULL, read_tsv},
    {"columns", IS_TABLE, NULL, read_headless_table},
    {0},
};

/* The only format for operations, and for nothing else. */
static const input_format script_format = {"script", HAS_LINES, is_any_text, read_script};

bool find_input_format(const char *name, const input_format **found, failure *error)
{
    for (*found = formats; (*found)->name; ++*found)
        if (strcasecmp((*found)->name, name) == 0)
            return true;
    choices valid = {.typed = name};
    for (const input_format *row = formats; row->name; row++)
        choices_add(&valid, "", row->name);
    failure_set(error, EXIT_BAD_INPUT, "unknown input format '%s'", name);
    choices_explain(&valid, error);
    return false;
}

static const input_format *recognise(const collector *in)
{
    if (in->data->input.kind == ITEM_OPERATION)
        return in->text ? &script_format : NULL;
    for (const input_format *row = formats; row->name; row++)
        if (row->recognises && !(row->traits & IS_BINARY) == (in->text != NULL) &&
            row->recognises(in))
            return row;
    return NULL;
}

/* Looks back from the furthest place at which each line may end, so short lines cost nothing. */
static bool check_line_lengths(collector *in)
{
    const char *start = in->text, *end = in->content->bytes + in->content->size;
    while ((size_t)(end - start) > MOST_LINE_BYTES) {
        const char *last = memrchr(start, '\n', MOST_LINE_BYTES + 1);
        if (!last && !(last = memrchr(start, '\r', MOST_LINE_BYTES + 1)))
            return refuse(in, start, "the line is over the limit of %zu MiB",
                          MOST_LINE_BYTES / MEBIBYTE);
        start = last + 1;
    }
    return true;
}

static bool check_format_suits(collector *in, const input_format *format)
{
    if (in->data->input.kind == ITEM_OPERATION && format != &script_format)
        return refuse(in, NULL, "the %s format holds no operations; leave out --input-format",
                      format->name);
    item_kind kind = in->data->input.kind;
    if (kind != ITEM_POINT && kind != ITEM_OPERATION && !(format->traits & HAS_SEGMENTS))
        return refuse(in, NULL, "the %s format holds points, and %ss are needed", format->name,
                      item_noun(kind));
    if ((kind == ITEM_RECTANGLE || kind == ITEM_CIRCLE) && format->traits & IS_MESH)
        return refuse(in, NULL, "the %s format holds a mesh, and %ss are needed", format->name,
                      item_noun(kind));
    if (kind == ITEM_CIRCLE && !(format->traits & HAS_COLUMNS))
        return refuse(in, NULL,
                      "the %s format holds geometries, and circles need a table with columns x y r",
                      format->name);
    if (in->options->wants_regions && format->traits & IS_MESH)
        return refuse(in, NULL, "the %s format holds a mesh, and regions are needed", format->name);
    if (in->options->columns && !(format->traits & HAS_COLUMNS) && !go_without_columns(in))
        return refuse(in, NULL, "the %s format has no columns for --columns to choose",
                      format->name);
    if (in->options->id_column && !(format->traits & HAS_IDS) && !go_without_ids(in))
        return refuse(in, NULL, "the %s format has no names for --id to carry", format->name);
    return !(format->traits & HAS_LINES) || check_line_lengths(in);
}

static bool read_as(collector *in, const input_format *format)
{
    return check_format_suits(in, format) && collector_start(in) && format->read(in) &&
           collector_finish(in);
}

/* Excel's line "sep=;" and the fences round a block of Markdown. Blanking them keeps the lines'
 * numbers. */
static void blank_wrapping(file_content *content)
{
    char *text = file_text(content), *first = text + (past_space(text) - text);
    size_t length = (size_t)(line_end_from(first) - first);
    bool is_fenced = has_prefix(first, "```");
    if (is_fenced || (has_prefix(first, "sep=") && length == strlen("sep=;")))
        memset(first, ' ', length);
    for (char *at = first; is_fenced && (at = strstr(at, "```")); at++)
        if (ends_line(at[-1]) && !*past_space(at + 3))
            memset(at, ' ', 3);
}

/* The rule that psql and Markdown draw under a header, and psql's last line, such as "(3 rows)". */
static void blank_ruling(file_content *content)
{
    char *text = file_text(content), *second = text + (next_line(past_space(text)) - text);
    size_t length = strspn(second, "-+|: ");
    if (ends_line(second[length]) && memmem(second, length, "---", 3))
        memset(second, ' ', length);
    char *end = content->bytes + content->size;
    while (end > text && ends_line(end[-1]))
        end--;
    char *last = end;
    while (last > text && !ends_line(last[-1]) && end - last < 32)
        last--;
    const char *word = last + (*last == '(' ? 1 + strspn(last + 1, "0123456789") : 0);
    if (last > text && ends_line(last[-1]) && word > last + 1 &&
        (is_word(word, end, " rows)") || is_word(word, end, " row)")))
        memset(last, ' ', (size_t)(end - last));
}

/* KML, GPX and TopoJSON in UTF-16 show only once they are decoded, which outdates XML's
 * declaration. */
static bool read_decoded_gis_file(collector *in, file_content *content)
{
    char *text = file_text(content);
    if (has_prefix(text, "<?xml ") && strchr(text, '>'))
        memset(text, ' ', strcspn(text, ">") + 1);
    const input_format *format;
    return find_input_format("gdal", &format, in->error) && read_as(in, format);
}

static bool read_text(collector *in, file_content *content)
{
    text_repairs repairs = {0};
    bool is_named = in->options->format != NULL;
    if (!refuse_by_signature(in))
        return false;
    size_t line_length = strcspn(content->bytes, "\r\n");
    bool starts_as_binary = line_length < content->size && !content->bytes[line_length];
    if (!decode_text(content, in->options->encoding, &repairs, in->error))
        return refuse_as_is(in, NULL);
    if (!is_named && is_gis_file(in))
        return read_decoded_gis_file(in, content);
    blank_wrapping(content);
    blank_ruling(content);
    in->text = file_text(content);
    if (*next_data(in->text) == '%')
        mark_percent_comments(in);
    if (!is_named && !refuse_lookalikes(in))
        return false;
    if (read_as(in, is_named ? in->options->format : recognise(in)))
        return judge_guess(in, &repairs);
    if (repairs.had_zero_bytes && starts_as_binary && !is_named &&
        in->error->code == EXIT_BAD_INPUT)
        return refuse(
            in, NULL,
            "this has NUL bytes, so it is not text; nor is it in a binary format that is read");
    if (repairs.had_zero_bytes)
        failure_append(in->error, " (the file has NUL bytes, so it may not be text)");
    else if (repairs.has_guessed)
        failure_advise_flag(in->error, " (" GUESSED_ENCODING ")");
    return false;
}

static bool read_content(collector *in, file_content *content)
{
    if (is_gzip(content) && !unpack_gzip(content, in->error))
        return refuse_as_is(in, NULL);
    const input_format *format = in->options->format ? in->options->format : recognise(in);
    return format && format->traits & IS_BINARY ? read_as(in, format) : read_text(in, content);
}

void dataset_free(dataset *data)
{
    free(data->input.points);
    free(data->indices);
    free(data->id_text);
    free(data->id_starts);
    free(data->projection);
    *data = (dataset){.input.kind = data->input.kind};
}

bool parse_dataset(file_content content, item_kind kind, const reading_options *options,
                   dataset *data, failure *error)
{
    reading_options own = options ? *options : (reading_options){0};
    own.wants_regions = kind == ITEM_CORNER;
    *data = (dataset){.input.kind = own.wants_regions ? ITEM_POINT : kind};
    collector in = {.content = &content, .options = &own, .data = data, .error = error};
    bool is_read = read_content(&in, &content);
    free(content.bytes);
    free(in.ring_ends);
    if (!is_read)
        dataset_free(data);
    return is_read;
}

bool read_dataset(const char *path, item_kind kind, const reading_options *options, dataset *data,
                  failure *error)
{
    *data = (dataset){.input.kind = kind};
    file_content content;
    if (!read_file(path, &content, error) || !parse_dataset(content, kind, options, data, error))
        return false;
    fputs(data->notes, stderr);
    return true;
}
