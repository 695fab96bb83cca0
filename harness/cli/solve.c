/* geobench PROBLEM [FILE [FILE2]] */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/streams.h"
#include "cli/command.h"
#include "cli/steps_flag.h"
#include "formats/clip_file.h"
#include "formats/layers.h"
#include "formats/output.h"
#include "formats/restoration.h"
#include "options.h"
#include "pictures/picture.h"
#include "plugins/names.h"
#include "runner/worker.h"

/* In a worker, so that nothing that a plug-in prints gets into the answer. */
static bool ask_plugin(const problem *kind, algorithm_choice how, const items *input,
                       const gb_options *options, answer *result, failure *error)
{
    worker_setup task = setup_for(kind, how.entry, how, options);
    worker one;
    outcome found;
    bool is_fine = worker_start(&one, &task, (launch_options){.may_print = true}, error) &&
                   worker_solve(&one, kind, how, input, options, INFINITY, result, &found, error);
    process_end(&one.child);
    if (!is_fine || found.status == TRIAL_OK)
        return is_fine;
    exit_code code = found.status == TRIAL_SKIPPED         ? EXIT_BAD_INPUT
                     : found.status == TRIAL_OUT_OF_MEMORY ? EXIT_SYSTEM
                                                           : EXIT_WRONG_ANSWER;
    return fail_with(error, code, "%s: %s: %s", how.entry, trial_status_name(found.status),
                     found.note);
}

static bool find_answer(const problem *kind, algorithm_choice how, const items *input,
                        const gb_options *options, answer *result, failure *error)
{
    if (how.plugin_row)
        return ask_plugin(kind, how, input, options, result, error);
    /* Asking for the cause first would cost good input a second pass. */
    gb_status status = kind->solve(how, input, options, result);
    if (status != GB_OK && kind->admits && !kind->admits(input, error))
        return false;
    return succeeded(status, error) &&
           (!kind->order || succeeded(kind->order(input, result), error));
}

static bool read_region(void *first_file, const char *flag_name, const char *path, gb_layer **layer,
                        failure *error)
{
    return read_clip_file(first_file, flag_name, path, layer, error);
}

/* Fills in the values, and returns whether the problem's `solve` cannot answer. */
static bool read_request(const arguments *given, const answer_format *format, solve_request *asked)
{
    const problem *kind = given->kind;
    const problem_flag *own = kind->solving_flags;
    bool asks_more =
        kind->finds_diagram &&
        (asked->shows_diagram || (format->carries_ids && kind->finds_diagram(asked->how)));
    for (size_t i = 0; own && own[i].name; i++)
        asks_more |= (asked->values[i] = flag_value(given, own[i].name, NULL)) != NULL;
    return asks_more;
}

/* One --id serves both files, and two are one for each. */
static bool share_ids(const arguments *given, reading_options *reading, failure *error)
{
    const char *first = NULL;
    size_t count = 0;
    for (const setting *one = given->flags; one < given->flags + given->flag_count; one++)
        if (strcmp(one->key, "id") == 0 && count++ == 0)
            first = one->value;
    if (count < 2)
        return true;
    if (!given->kind->has_layers && !given->operands[1]) {
        fprintf(stderr, "geobench: one file takes one --id, so only '%s' is carried\n",
                reading->id_column);
        return true;
    }
    reading->second_id_column = reading->id_column;
    reading->id_column = first;
    return count == 2 || fail_with(error, EXIT_BAD_INPUT, "give --id at most once for each file");
}

/* Cheaper than to look for equal points. False, too, if there is no memory to tell. */
static bool names_every_point(const solution *solved)
{
    bool *is_named = calloc(solved->input->count, sizeof *is_named);
    size_t count = 0;
    for (size_t i = 0; is_named && i < solved->result->index_count; i++) {
        count += !is_named[solved->result->indices[i]];
        is_named[solved->result->indices[i]] = true;
    }
    free(is_named);
    return count == solved->input->count;
}

static bool note_equal_points(const solution *solved, failure *error)
{
    const items *input = solved->input;
    if (!solved->kind->drops_equal_points || input->count < 2 || names_every_point(solved))
        return true;
    gb_index *stand_ins = find_stand_ins(input->points, input->count);
    if (!stand_ins)
        return fail_memory(error);
    size_t count = 0, first = 0;
    for (size_t i = 0; i < input->count; i++)
        if (stand_ins[i] != i && count++ == 0)
            first = i;
    if (count > 0)
        fprintf(stderr,
                "geobench: %zu %s equal to an earlier one, and left out of the graph: "
                "index %zu repeats %zu%s\n",
                count, count == 1 ? "point is" : "points are", dataset_index(solved->files, first),
                dataset_index(solved->files, stand_ins[first]), count == 1 ? "" : ", for example");
    free(stand_ins);
    return true;
}

/* Every file that the command reads. The list starts as nulls, and ends with one. */
static void list_inputs(const arguments *given, const char **inputs)
{
    *inputs++ = given->operands[0] ? given->operands[0] : "-";
    if (given->operands[1])
        *inputs++ = given->operands[1];
    for (const problem_flag *own = given->kind->solving_flags; own && own->name; own++)
        if (own->value_name && flag_value(given, own->name, NULL))
            *inputs++ = flag_value(given, own->name, NULL);
}

/* Before the answer or its picture is written. */
static bool keep_inputs(const arguments *given, const char *const *inputs, failure *error)
{
    return keep_replaced_input(flag_value(given, "output", NULL), inputs, error) &&
           keep_replaced_input(flag_value(given, "plot", NULL), inputs, error);
}

/* Any problem's picture can be cropped, but only one with a --box of its own has a use for that
 * without a picture. */
static bool read_crop(const arguments *given, gb_box *box, failure *error)
{
    const char *value = flag_value(given, "box", NULL);
    if (!value || problem_find_flag(given->kind, "box"))
        return true;
    if (!flag_value(given, "plot", NULL))
        return fail_with(error, EXIT_BAD_INPUT,
                         "for %s, --box only crops the picture, so it needs --plot",
                         given->kind->name);
    return parse_box(value, box, error);
}

static bool solve(const arguments *given, failure *error)
{
    const problem *kind = given->kind;
    const char *path = flag_value(given, "output", NULL),
               *picture = flag_value(given, "plot", NULL);
    const answer_format *format;
    algorithm_choice how;
    gb_options options;
    gb_box crop = {0};
    reading_options reading = {0};
    const player *played;
    const char *inputs[2 + MOST_SOLVING_FLAGS + 1] = {NULL};
    list_inputs(given, inputs);
    if (!find_answer_format(kind, flag_value(given, "format", NULL), path, &format, error) ||
        (picture && !picture_check_path(picture, error)) ||
        !find_algorithm(kind, flag_value(given, "algorithm", "auto"), &how, error) ||
        !choose_player(given, inputs, &how, &played, error) ||
        !read_problem_options(given, &options, error) || !read_crop(given, &crop, error) ||
        !read_options(given, input_options, &reading, error) || !share_ids(given, &reading, error))
        return false;
    gb_set_parameter(&options, how.built_in_parameter);
    if (picture || played)
        streams_outlive_reader();
    reading.threads = options.threads;
    reading.box = problem_find_flag(kind, "box") ? &options.box : &crop;
    const char *first = given->operands[0], *second = given->operands[1];
    items input;
    dataset files[2];
    if (!check_layer_paths(kind, first, second, "FILE FILE2", error) ||
        !read_layers(first, second, kind, reading, &input, files, error))
        return false;

    solve_reply reply = {.kind = kind};
    solve_request asked = {how,
                           &input,
                           &options,
                           .shows_diagram = format->shows_diagram,
                           .convex_format = format->needs_convex_cells ? format->name : NULL,
                           .read_region = read_region,
                           .context = files,
                           .is_projected = files[0].projection != NULL,
                           .has_picture = picture != NULL};
    bool is_done = check_played_size(played, &input, error) &&
                   (read_request(given, format, &asked)
                        ? kind->solve_as_asked(&asked, &reply, error)
                        : find_answer(kind, how, &input, &options, &reply.result, error));
    solution solved = {
        reply.kind, &input, &reply.result, files, reply.has_diagram ? &reply.diagram : NULL, NULL};
    const solution in_plane = solved; /* what is drawn stays in the projection */
    is_done =
        is_done && note_equal_points(&solved, error) && restore_answer(&solved, error) &&
        keep_inputs(given, inputs, error) && write_answer(&solved, format, path, error) &&
        write_steps(given, played, &options, &in_plane, error) &&
        (!picture || picture_write(picture, &input, reply.backdrop, reply.kind, &reply.result,
                                   flag_value(given, "box", NULL) ? reading.box : NULL, error));
    restoration_free(solved.restored);
    answer_free(&reply.result);
    gb_diagram_free(&reply.diagram);
    free(reply.backdrop);
    free(input.points);
    dataset_free(&files[0]);
    dataset_free(&files[1]);
    return is_done;
}

static const flag flags[] = {
    {'a', "algorithm", "NAME", "one from `geobench list algorithms PROBLEM` (default: auto)"},
    {0, "threads", "T", "at most this many (default: all cores)"},
    {0, "format", "F",
     "text, csv, tsv, json, geojson, gpkg, shp, fgb, wkt, off, npy, qhull or pbbs (default: by "
     "OUT)"},
    {'o', "output", "OUT", "write here, gzipped if it ends in .gz (default: standard output)"},
    {0, "plot", "PICTURE", "also draw the input and the answer, as .svg, .png or .pdf"},
    {0, "box", "X0,Y0,X1,Y1", "crop the picture to this"},
    {0, "steps", "FILE.html",
     "also write a page that plays the steps of hull, intersect or voronoi"},
    {0},
};

static const option repeatable_options[] = {
    {{0, "id", "COLUMN", "carry this column or property into the answer; once for each file"},
     .adds_up = true},
    {PLUGIN_FLAG, .adds_up = true},
    {.read = NULL},
};

const command solve_command = {
    .name = "PROBLEM",
    .operands = "[FILE [FILE2]]",
    .summary =
        "Solve the problem for FILE or standard input: a table, GeoJSON, WKT, .npy and more.",
    .example = "places.csv --id name -o answer.geojson",
    .most_operands = 2,
    .flags = flags,
    .options = {NULL, repeatable_options, input_options},
    .takes_problem_flags = true,
    .takes_solving_flags = true,
    .run = solve,
};

static const char *example_for(const problem *kind)
{
    static const char *const examples[][2] = {
        /* with one file, and with two */
        [ITEM_POINT] = {"places.csv --id name -o answer.geojson",
                        "sites.csv queries.csv --id name -o answer.csv"},
        [ITEM_SEGMENT] = {"roads.geojson --id name -o answer.geojson",
                          "roads.geojson rivers.geojson --id name -o answer.geojson"},
        [ITEM_OPERATION] = {"operations.txt -o answer.txt"},
        [ITEM_CORNER] = {"parcels.geojson --id name -o answer.csv",
                         "parcels.geojson zones.geojson --id name -o answer.geojson"},
        [ITEM_RECTANGLE] = {"rectangles.csv --id name -o answer.csv"},
        [ITEM_CIRCLE] = {"circles.csv --id name -o answer.csv"},
    };
    static const char *const for_rings[] = {"lake.wkt", "lake.wkt park.wkt"};
    return (kind->takes_rings ? for_rings : examples[kind->input_kind])[kind->has_layers];
}

command solve_command_for(const problem *kind)
{
    command own = solve_command;
    own.example = example_for(kind);
    if (kind->has_layers) {
        own.operands = "FILE FILE2";
        own.summary = "Solve the problem for two files, of which one may be - for standard input.";
    } else if (kind->may_have_layers) {
        own.summary = "Solve the problem within FILE or standard input, or between two files.";
    } else {
        own.operands = "[FILE]";
    }
    if (kind->input_kind == ITEM_OPERATION)
        own.summary = "Solve the problem for the script of operations in FILE or standard input.";
    return own;
}
