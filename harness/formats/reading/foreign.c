#include "formats/reading/foreign.h"

#include "base/lines.h"
#include "formats/reading/cells.h"

#define AS_TABLE "save its points as CSV"
#define REPACK "unpack it, or use gzip"
#define GIVE_SHP "give the .shp beside it"
#define AS_MESH "save it as OFF, or its vertices as CSV"

typedef struct signature {
    const char *start, *name, *advice;
    enum {
        SEALED, /* no flag makes it readable */
        MESH,   /* it has lines of numbers that are not points */
        TEXT,   /* --columns may find its points */
        BINARY  /* it has a zero byte, unlike a table whose header starts so */
    } form;
} signature;

/* clang-format off */
static const signature signatures[] = {
    {"PAR1\x15", "a Parquet file", "save it as CSV", SEALED},
    {"BZh91AY", "packed with bzip2", REPACK, SEALED},
    {"\xfd\x37zXZ", "packed with xz", REPACK, SEALED},
    {"\x28\xb5\x2f\xfd", "packed with zstd", REPACK, SEALED},
    {"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", REPACK, SEALED},
    {"Rar!\x1a\7", "a RAR archive", REPACK, SEALED},
    {"PK\5\6", "an empty zip archive", "pack the files again", SEALED},
    {"PK\7\10", "part of a split zip archive", "join the parts, or unpack them", SEALED},
    {"<?xml", "XML other than KML and GPX", "convert GML with ogr2ogr", SEALED},
    {"PROJCS[\"", "a coordinate system alone", GIVE_SHP, SEALED},
    {"GEOGCS[\"", "a coordinate system alone", GIVE_SHP, SEALED},
    {"\3", "a dBASE table", GIVE_SHP ", or convert it to CSV with ogr2ogr", BINARY},
    {"!table", "a MapInfo table", "convert it to GeoPackage with ogr2ogr", TEXT},
    {"ply\n", "a PLY mesh", AS_MESH, MESH},
    {"ply\r", "a PLY mesh", AS_MESH, MESH},
    {"# vtk DataFile", "a VTK file", AS_MESH, MESH},
    {"$MeshFormat", "a Gmsh mesh", AS_MESH, MESH},
    {"MeshVersionFormatted", "a Medit mesh", AS_MESH, MESH},
    {"%%MatrixMarket", "a Matrix Market file", "save the matrix as CSV", MESH},
    {"ncols ", "an Esri ASCII grid", "list its cells with gdal_translate -of XYZ", MESH},
    {"NCOLS ", "an Esri ASCII grid", "list its cells with gdal_translate -of XYZ", MESH},
    {"# .PCD", "a PCD point cloud", AS_TABLE, TEXT},
    {"LASF", "a LAS point cloud", AS_TABLE, BINARY},
    {"MATLAB ", "a MAT-file", "save the matrix with writematrix", BINARY},
    {"RDX", "an R data file", "save the table with write.csv", BINARY},
    {"X\n", "an R data file", "save the table with write.csv", BINARY},
    {"\x80\x04\x95", "a Python pickle", "save it as CSV or .npy", BINARY},
    {"\x80\x05\x95", "a Python pickle", "save it as CSV or .npy", BINARY},
    {"\x89HDF", "an HDF5 or netCDF file", AS_TABLE, BINARY},
    {"CDF\1", "a netCDF file", AS_TABLE, BINARY},
    {"CDF\2", "a netCDF file", AS_TABLE, BINARY},
    {"ARROW1", "an Arrow or Feather file", AS_TABLE, BINARY},
    {"%PDF-", "a PDF document", AS_TABLE, TEXT},
    {"\x89PNG", "a PNG picture", "geobench reads coordinates", BINARY},
    {"\xff\xd8\xff", "a JPEG picture", "geobench reads coordinates", BINARY},
    {"II*", "a TIFF picture", "list a GeoTIFF's cells with gdal_translate -of XYZ", BINARY},
    {"<svg", "an SVG picture", "save its shapes as WKT or GeoJSON", TEXT},
    {"<!DOCTYPE html", "an HTML page", "save the table as CSV", TEXT},
    {"<!doctype html", "an HTML page", "save the table as CSV", TEXT},
    {"<html", "an HTML page", "save the table as CSV", TEXT},
};
/* clang-format on */

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool refuse_by_signature(collector *in)
{
    const file_content *content = in->content;
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const signature *row = &signatures[i];
        if (!starts_with(file_text(content), row->start) ||
            (in->options->format && row->form != SEALED))
            continue;
        if (row->form == SEALED || row->form == MESH ||
            (row->form == TEXT && !in->options->columns) ||
            (row->form == BINARY && strlen(content->bytes) < content->size))
            return refuse(in, NULL, "this is %s, which is not read; %s", row->name, row->advice);
    }
    return true;
}

static bool is_obj_keyword(const char *start, const char *end)
{
    static const char *const keywords[] = {
        "vn",     "vt",     "vp",  "f",    "l",     "p",    "o",    "g",    "s",    "mg", "mtllib",
        "usemtl", "cstype", "deg", "curv", "curv2", "surf", "parm", "trim", "hole", "end"};
    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++)
        if (is_word(start, end, keywords[i]))
            return true;
    return false;
}

/* It may be a table of labelled points if it has only vertices, or only lines of three words. */
static bool is_obj(const char *text, bool *may_be_table)
{
    bool has_vertex = false, has_other = false, has_only_pairs = true;
    for (const char *line = next_data(text); *line; line = next_data(next_line(line))) {
        const char *end = line + strcspn(line, " \t\r\n");
        bool is_vertex = *line == 'v' && end == line + 1;
        if (is_vertex ? !strchr("0123456789+-.", *past_blanks(end)) : !is_obj_keyword(line, end))
            return false;
        has_vertex |= is_vertex;
        has_other |= !is_vertex;
        has_only_pairs &= count_words(line) == 3;
    }
    *may_be_table = !has_other || has_only_pairs;
    return has_vertex;
}

/* Three counts, as many lines of vertices as the first promises, and then a face. */
static bool has_off_body(const char *at, size_t dimension)
{
    size_t counts[3], corners;
    if (read_counts(&at, counts, 3) != 3 || !ends_data(*at) || counts[0] < 3 || counts[1] == 0)
        return false;
    for (at = next_data(at); counts[0] > 0; counts[0]--, at = next_data(next_line(at)))
        if (count_words(at) != dimension)
            return false;
    return read_counts(&at, &corners, 1) == 1 && corners >= dimension && count_words(at) == corners;
}

static bool is_qhull_mesh(const char *at)
{
    size_t dimension;
    return read_counts(&at, &dimension, 1) == 1 && ends_data(*at) && dimension >= 2 &&
           has_off_body(next_data(at), dimension);
}

static bool has_line(const char *text, size_t place, const char *start)
{
    for (text = past_space(text); place > 0; place--)
        text = past_space(next_line(text));
    return starts_with(text, start);
}

/* Osmosis shares the extension .poly with Triangle: a name, a ring's name, lines of x y, and END.
 */
static bool is_osmosis(const collector *in)
{
    const char *end = in->content->bytes + in->content->size;
    for (int i = 0; i < 2; i++, end -= strlen("END")) {
        while (end > in->text && past_space(end - 1) >= end)
            end--;
        if (end - in->text < 3 || !starts_with(end - strlen("END"), "END"))
            return false;
    }
    return true;
}

bool refuse_lookalikes(collector *in)
{
    bool may_be_table;
    if (is_obj(in->text, &may_be_table) && !(may_be_table && in->options->columns))
        return refuse(in, NULL, "this is a Wavefront OBJ mesh, which is not read; " AS_MESH);
    if (in->data->input.kind != ITEM_CIRCLE && has_off_body(next_data(in->text), 3))
        return refuse(in, NULL,
                      "this is an OFF mesh without its keyword; give it a first line OFF");
    if (is_qhull_mesh(next_data(in->text)))
        return refuse(in, NULL,
                      "this is a mesh from Qhull's option o, which is not read; give the points "
                      "that it was made from");
    if (has_line(in->text, 0, "solid") && has_line(in->text, 1, "facet "))
        return refuse(in, NULL, "this is an STL mesh, which is not read; " AS_MESH);
    if ((has_line(in->text, 0, "0") && has_line(in->text, 1, "SECTION")) ||
        (has_line(in->text, 0, "999") && has_line(in->text, 3, "SECTION")))
        return refuse(
            in, NULL,
            "this is a DXF drawing, which is not read; convert it to GeoJSON with ogr2ogr");
    if (has_prefix(in->text, "Version ") && has_prefix(next_line(in->text), "Charset "))
        return refuse(
            in, NULL,
            "this is MapInfo's MIF, which is not read; convert it to GeoPackage with ogr2ogr");
    return !is_osmosis(in) ||
           refuse(in, NULL,
                  "this is an Osmosis polygon, which is not read; save it as WKT or GeoJSON");
}
