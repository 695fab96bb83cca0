#include "problems/layers.h"

#include <stdlib.h>
#include <string.h>

#include "formats/input.h"

bool check_layer_paths(const problem *kind, const char *first, const char *second, const char *how,
                       failure *error)
{
    if (!kind->has_layers)
        return !second || fail_with(error, EXIT_BAD_INPUT, "%s takes one file, so '%s' is too many",
                                    kind->name, second);
    if (!first || !second)
        return fail_with(error, EXIT_BAD_INPUT, "%s takes two files: %s", kind->name, how);
    return strcmp(first, "-") != 0 || strcmp(second, "-") != 0 ||
           fail_with(error, EXIT_BAD_INPUT, "only one of the two files can be standard input");
}

bool append_layer(items *input, const items *second, failure *error)
{
    char *both = realloc(input->points, items_bytes(input) + items_bytes(second) + 1);
    if (!both)
        return fail_memory(error);
    if (second->count > 0)
        memcpy(both + items_bytes(input), second->points, items_bytes(second));
    *input =
        (items){input->kind, input->count + second->count, (gb_point *)both, true, input->count};
    return true;
}

bool read_layers(const char *first, const char *second, item_kind kind, items *input,
                 failure *error)
{
    if (!read_input(first, kind, input, error))
        return false;
    items more = {0};
    bool is_read =
        !second || (read_input(second, kind, &more, error) && append_layer(input, &more, error));
    free(more.points);
    if (!is_read)
        free(input->points);
    return is_read;
}
