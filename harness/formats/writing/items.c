/* An input as a file of its own: bare columns or .npy. */
#include "formats/input.h"
#include "formats/text_line.h"

void write_columns(const items *input, FILE *out)
{
    text_line line = {.out = out};
    for (size_t i = 0; i < input->count * input->kind; i++) {
        line_add_point(&line, input->points[i]);
        if ((i + 1) % input->kind == 0)
            line_end(&line);
    }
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
