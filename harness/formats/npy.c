/* NumPy's .npy format, versions 1 to 3: a magic string, a version, the header's length, a Python
 * dictionary of descr, fortran_order and shape, and then the values. */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "containers/array.h"
#include "formats/input.h"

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

static bool read_values(const unsigned char *bytes, size_t size, const layout *form, items *input,
                        failure *error)
{
    size_t row_bytes = form->columns * form->width;
    if (form->rows > size / row_bytes)
        return fail_with(error, EXIT_BAD_INPUT, "truncated: it promises %zu rows and holds %zu",
                         form->rows, size / row_bytes);
    if (size > form->rows * row_bytes)
        return fail_with(error, EXIT_BAD_INPUT, "there is more data after its %zu rows",
                         form->rows);
    input->points = gb_allocate(form->rows * input->kind, sizeof(gb_point));
    if (!input->points)
        return fail_memory(error);

    for (size_t row = 0; row < form->rows; row++) {
        for (size_t column = 0; column < form->columns; column++) {
            size_t place =
                form->is_fortran ? column * form->rows + row : row * form->columns + column;
            double value = read_value(bytes + place * form->width, form);
            if (!isfinite(value))
                return fail_with(error, EXIT_BAD_INPUT, "row %zu, counting from 0, holds %s", row,
                                 form->type == 'f' ? "NaN or infinity"
                                                   : "an integer that no double equals");
            gb_point *point = &input->points[row * input->kind + column / 2];
            *(column % 2 ? &point->y : &point->x) = value;
        }
    }
    input->count = form->rows;
    return true;
}

static bool read_array(const file_content *content, items *input, failure *error)
{
    const unsigned char *bytes = (const unsigned char *)content->bytes;
    if (content->size < 12)
        return fail_with(error, EXIT_BAD_INPUT, "truncated in its .npy header");
    if (memcmp(bytes, NPY_MAGIC, strlen(NPY_MAGIC)) != 0 || bytes[6] < 1 || bytes[6] > 3)
        return fail_with(error, EXIT_BAD_INPUT, "neither text nor .npy of version 1 to 3");
    size_t start = bytes[6] == 1 ? 10 : 12, length = read_bits(bytes + 8, start - 8, false);
    if (length > content->size - start)
        return fail_with(error, EXIT_BAD_INPUT, "truncated in its .npy header");

    char header[1024];
    snprintf(header, length < sizeof header ? length + 1 : sizeof header, "%.1023s", bytes + start);
    layout form;
    return read_header(header, 2 * (size_t)input->kind, &form, error) &&
           read_values(bytes + start + length, content->size - start - length, &form, input, error);
}

bool read_npy(const file_content *content, items *input, failure *error)
{
    if (read_array(content, input, error))
        return true;
    failure_prefix(error, "%s: ", content->name);
    return false;
}

void write_npy(const items *input, FILE *out)
{
    /* The values start at byte 128. */
    char header[118];
    snprintf(
        header, sizeof header, "{'descr': '%cf8', 'fortran_order': False, 'shape': (%zu, %d), }",
        __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? '<' : '>', input->count, 2 * (int)input->kind);
    fprintf(out, "%s%c%c%c%c%-117s\n", NPY_MAGIC, 1, 0, (int)sizeof header, 0, header);
    if (input->count > 0)
        fwrite(input->points, 1, items_bytes(input), out);
}
