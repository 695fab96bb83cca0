/* An input as a file of its own, in formats that can be read again. */
#include <string.h>

#include "base/choices.h"
#include "formats/input.h"
#include "formats/writing/gis_files.h"
#include "formats/writing/region_items.h"
#include "kernel/bounds.h"
#include "operation.h"

static void put_rows(const items *input, char between, FILE *out)
{
    for (size_t place = 0; place < input->count; place++) {
        const gb_point *item = input->points + place * item_width(input->kind);
        for (size_t i = 0, count = item_numbers(input->kind); i < count; i++) {
            put_number(i % 2 ? item[i / 2].y : item[i / 2].x, out);
            putc_unlocked(i + 1 < count ? between : '\n', out);
        }
    }
}

static void put_operation(operation step, FILE *out)
{
    fputs_unlocked(step.does == VERB_INSERT ? "+ " : step.does == VERB_DELETE ? "- " : "?", out);
    if (step.does == VERB_INSERT)
        put_point(step.at, ' ', out);
    else if (step.does == VERB_DELETE)
        put_index(step.index, out);
    putc_unlocked('\n', out);
}

void write_columns(const items *input, FILE *out)
{
    if (input->kind != ITEM_OPERATION)
        put_rows(input, ' ', out);
    else
        for (size_t place = 0; place < input->count; place++)
            put_operation(operation_at(input->points, place), out);
}

static void put_table(const items *input, char between, FILE *out)
{
    for (const char *letter = item_columns(input->kind); *letter; letter++)
        putc_unlocked(*letter == ' ' ? between : *letter, out);
    putc_unlocked('\n', out);
    put_rows(input, between, out);
}

static void write_csv(const items *input, FILE *out)
{
    put_table(input, ',', out);
}

static void write_tsv(const items *input, FILE *out)
{
    put_table(input, '\t', out);
}

static void write_qhull(const items *input, FILE *out)
{
    fprintf(out, "2\n%zu\n", input->count);
    write_columns(input, out);
}

static void write_pbbs(const items *input, FILE *out)
{
    fputs("pbbs_sequencePoint2d\n", out);
    write_columns(input, out);
}

static outline outline_of_item(const items *input, size_t place)
{
    if (input->kind == ITEM_RECTANGLE)
        return outline_of(shape_of_box(gb_bounding_box(input->points + 2 * place, 2)), false);
    shape_kind kind = input->kind == ITEM_POINT ? SHAPE_POINT : SHAPE_LINE;
    return outline_of((shape){kind, input->kind, .points = input->points + place * input->kind},
                      false);
}

static void write_wkt(const items *input, FILE *out)
{
    for (size_t i = 0; i < input->count; i++) {
        outline drawn = outline_of_item(input, i);
        put_wkt(&drawn, out);
        putc_unlocked('\n', out);
    }
}

static void write_geojson(const items *input, FILE *out)
{
    fputs(FEATURES_OPENING, out);
    for (size_t i = 0; i < input->count; i++) {
        outline drawn = outline_of_item(input, i);
        put_item_feature(i, &drawn, out);
    }
    fputs(FEATURES_CLOSING, out);
}

static bool put_features(const feature_source *source, gis_writer *out, failure *error)
{
    (void)error;
    const items *input = source->context;
    for (size_t i = 0; i < input->count; i++) {
        outline drawn = outline_of_item(input, i);
        if (!put_gis_feature(out, &(gis_value){true, .whole = i}, &drawn))
            return false;
    }
    return true;
}

enum {
    POINTS = 1 << ITEM_POINT,
    NUMBERS = POINTS | 1 << ITEM_SEGMENT | 1 << ITEM_RECTANGLE | 1 << ITEM_CIRCLE,
    GEOMETRIES = POINTS | 1 << ITEM_SEGMENT | 1 << ITEM_RECTANGLE | 1 << ITEM_CORNER,
    ROWS = NUMBERS | GEOMETRIES
};

static const item_format formats[] = {
    {"text", ROWS | 1 << ITEM_OPERATION, write_columns, write_wkt_regions},
    {"npy", NUMBERS, write_npy, NULL},
    {"csv", ROWS, write_csv, write_table_of_regions},
    {"tsv", ROWS, write_tsv, write_table_of_regions},
    {"geojson", GEOMETRIES, write_geojson, write_geojson_regions},
    {"json", GEOMETRIES, write_geojson, write_geojson_regions},
    {"wkt", GEOMETRIES, write_wkt, write_wkt_regions},
    {"qhull", POINTS, write_qhull, NULL},
    {"pbbs", POINTS, write_pbbs, NULL},
    {"gpkg", GEOMETRIES, NULL, NULL},
    {"shp", GEOMETRIES, NULL, NULL},
    {"fgb", GEOMETRIES, NULL, NULL},
    {0},
};

static bool holds(const item_format *format, item_kind kind)
{
    return format->kinds >> kind & 1;
}

bool find_item_format(item_kind kind, const char *name, const char *path, const item_format **found,
                      failure *error)
{
    for (*found = formats; (*found)->name; ++*found)
        if (name ? strcasecmp((*found)->name, name) == 0 : has_extension(path, (*found)->name))
            break;
    if (!(*found)->name && !name)
        *found = formats;
    if ((*found)->name && holds(*found, kind)) {
        note_misleading_name(path, (*found)->name, name != NULL);
        return (*found)->write || check_gis_destination((*found)->name, path, error);
    }
    choices valid = {.typed = (*found)->name ? (*found)->name : name};
    for (const item_format *row = formats; row->name; row++)
        if (holds(row, kind))
            choices_add(&valid, "", row->name);
    if ((*found)->name)
        failure_set(error, EXIT_BAD_INPUT, "%s holds no %ss", (*found)->name, content_noun(kind));
    else
        failure_set(error, EXIT_BAD_INPUT, "unknown format '%s'", name);
    choices_explain(&valid, error);
    return false;
}

bool write_items(const items *input, const item_format *format, const char *path, failure *error)
{
    if (input->kind == ITEM_CORNER)
        return write_region_items(input, format, path, error);
    if (!format->write)
        return save_features(
            &(feature_source){input, NULL, 1, {{"index"}}, {GIS_WHOLE}, put_features}, format->name,
            path, error);
    destination out;
    if (!destination_open(&out, path, error))
        return false;
    format->write(input, out.file);
    return destination_close(&out, error);
}
