/* NumPy's .npy format, versions 1 to 3: a magic string, a version, the header's length, a Python
 * dictionary of descr, fortran_order and shape, and then the values. */
#include <ctype.h>
#include <endian.h>
#include <math.h>
#include <string.h>

#include "containers/array.h"
#include "formats/reading/readers.h"
#include "options.h"

typedef struct layout {
    char type; /* f, i or u */
    size_t width, rows, columns;
    bool is_big_endian, is_fortran;
} layout;

static const char *value_of(const char *header, const char *key)
{
    const char *at = strstr(header, key);
    at = at ? strchr(at, ':') : NULL;
    return at ? at + 1 + strspn(at + 1, " '\"(") : "";
}

static bool read_dimension(const char **cursor, size_t *size)
{
    char *end;
    if (!isdigit((unsigned char)**cursor))
        return false;
    *size = strtoull(*cursor, &end, 10);
    *cursor = end + strspn(end, "L, ");
    return true;
}

static bool read_header(const char *header, size_t columns, layout *form, failure *error)
{
    const char *descr = value_of(header, "descr"), *order = value_of(header, "fortran_order");
    if (strlen(descr) < 4 || !strchr("<>|", descr[0]) || !strchr("fiu", descr[1]) ||
        !strchr(descr[1] == 'f' ? "48" : "1248", descr[2]) || isdigit((unsigned char)descr[3]))
        return fail_with(error, EXIT_BAD_INPUT, "the values are not float64, float32 or integers");
    if (*order != 'T' && *order != 'F')
        return fail_with(error, EXIT_BAD_INPUT, "the header gives no fortran_order");
    *form = (layout){.type = descr[1],
                     .width = (size_t)(descr[2] - '0'),
                     .columns = columns,
                     .is_big_endian = descr[0] == '>',
                     .is_fortran = *order == 'T'};

    const char *shape = value_of(header, "shape"), *at = shape;
    size_t found = 0;
    bool has_shape = read_dimension(&at, &form->rows) &&
                     (read_dimension(&at, &found) ? found == columns : form->rows == 0);
    if (!has_shape || *at != ')')
        return fail_with(error, EXIT_BAD_INPUT, "expected the shape (n, %zu), found (%.*s)",
                         columns, (int)strcspn(shape, ")\n"), shape);
    return true;
}

static uint64_t read_bits(const unsigned char *bytes, size_t width, bool is_big_endian)
{
    uint64_t bits = 0;
    if (width == sizeof bits) {
        memcpy(&bits, bytes, sizeof bits);
        return is_big_endian ? be64toh(bits) : le64toh(bits);
    }
    for (size_t i = 0; i < width; i++)
        bits = bits << 8 | bytes[is_big_endian ? i : width - 1 - i];
    return bits;
}

/* NaN for an integer that no double equals. */
static double read_value(const unsigned char *bytes, const layout *form)
{
    union {
        uint64_t bits;
        double wide;
        uint32_t low_bits;
        float narrow;
    } view = {read_bits(bytes, form->width, form->is_big_endian)};
    if (form->type == 'f' && form->width == 8)
        return view.wide;
    if (form->type == 'f') {
        view.low_bits = (uint32_t)view.bits;
        return view.narrow;
    }
    __int128 whole = view.bits, span = (__int128)1 << 8 * form->width;
    if (form->type == 'i' && 2 * whole >= span)
        whole -= span;
    return (__int128)(double)whole == whole ? (double)whole : (double)NAN;
}

static bool read_row(collector *in, const unsigned char *bytes, const layout *form, size_t row)
{
    double values[4] = {0};
    for (size_t column = 0; column < form->columns; column++) {
        size_t place = form->is_fortran ? column * form->rows + row : row * form->columns + column;
        values[column] = read_value(bytes + place * form->width, form);
        if (!isfinite(values[column]))
            return fault(in, NULL, "it holds %s",
                         form->type == 'f' ? "NaN or infinity"
                                           : "an integer that no double equals");
    }
    return add_item(in, (gb_point[]){{values[0], values[1]}, {values[2], values[3]}});
}

static bool read_values(collector *in, const unsigned char *bytes, size_t size, const layout *form)
{
    size_t row_bytes = form->columns * form->width;
    if (form->rows > size / row_bytes)
        return refuse(in, NULL, "truncated: it promises %zu rows and holds %zu", form->rows,
                      size / row_bytes);
    if (size > form->rows * row_bytes)
        return refuse(in, NULL, "there is more data after its %zu rows", form->rows);
    if (form->rows > GB_MAX_ITEMS)
        return refuse_item_count(in);
    items *input = &in->data->input;
    if (!GB_RESERVE(input->points, in->point_capacity, form->rows * input->kind))
        return refuse_for_memory(in);

    in->row_noun = "row";
    for (size_t row = 0; row < form->rows; row++) {
        read_row(in, bytes, form, row);
        if (!end_row(in))
            return false;
    }
    return true;
}

bool is_npy(const collector *in)
{
    return strncmp(in->content->bytes, NPY_MAGIC, strlen(NPY_MAGIC)) == 0;
}

bool read_npy(collector *in)
{
    const unsigned char *bytes = (const unsigned char *)in->content->bytes;
    size_t size = in->content->size;
    if (is_npy(in) && size < 12)
        return refuse(in, NULL, "truncated in its .npy header");
    if (!is_npy(in) || bytes[6] < 1 || bytes[6] > 3)
        return refuse(in, NULL, "this is not .npy of version 1 to 3");
    size_t start = bytes[6] == 1 ? 10 : 12, length = read_bits(bytes + 8, start - 8, false);
    if (length > size - start)
        return refuse(in, NULL, "truncated in its .npy header");

    char header[1024];
    snprintf(header, length < sizeof header ? length + 1 : sizeof header, "%.1023s", bytes + start);
    layout form;
    if (!read_header(header, 2 * (size_t)in->data->input.kind, &form, in->error))
        return refuse_as_is(in, NULL);
    return read_values(in, bytes + start + length, size - start - length, &form);
}
