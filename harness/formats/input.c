#include "formats/input.h"

#include <stdlib.h>
#include <string.h>

bool read_input(const char *path, item_kind kind, items *input, failure *error)
{
    *input = (items){.kind = kind};
    file_content content;
    if (!read_file(path, &content, error))
        return false;
    bool is_npy = content.bytes[0] == NPY_MAGIC[0];
    bool is_read = (is_npy ? read_npy : read_columns)(&content, input, error);
    free(content.bytes);
    if (!is_read) {
        free(input->points);
        *input = (items){.kind = kind};
    }
    return is_read;
}
