/* Bare columns: one item a line, with blanks or with commas between its numbers. */
#include <math.h>
#include <string.h>

#include "containers/array.h"
#include "formats/input.h"
#include "formats/number.h"
#include "formats/text_line.h"

static const char *past_blanks(const char *at)
{
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

static bool ends_line(char letter)
{
    return letter == '\n' || letter == '\r' || letter == '\0' || letter == '#';
}

static bool read_number(const char **cursor, double *value, failure *error)
{
    const char *start = *cursor;
    bool is_number =
        parse_double(cursor, value) && (ends_line(**cursor) || strchr(" \t,", **cursor));
    if (is_number && isfinite(*value))
        return true;
    size_t length = strcspn(start, " \t,\r\n");
    if (length == 0)
        return fail_with(error, EXIT_BAD_INPUT, "a number is missing");
    return fail_with(error, EXIT_BAD_INPUT, "'%.*s' is not a %snumber",
                     length < 40 ? (int)length : 40, start, is_number ? "finite " : "");
}

/* Stops at the end of the line, or at a comment. */
static bool read_row(const char **cursor, size_t wanted, double *values, failure *error)
{
    size_t found = 0, commas = 0;
    for (bool expects_more = true; expects_more; found++) {
        double value;
        if (!read_number(cursor, &value, error))
            return false;
        if (found < wanted)
            values[found] = value;
        *cursor = past_blanks(*cursor);
        expects_more = !ends_line(**cursor);
        if (**cursor == ',') {
            commas++;
            *cursor = past_blanks(*cursor + 1);
        }
    }
    if (commas > 0 && commas != found - 1)
        return fail_with(
            error, EXIT_BAD_INPUT,
            "both commas and blanks part the numbers; the decimal mark must be a point");
    if (found != wanted)
        return fail_with(error, EXIT_BAD_INPUT, "expected %zu columns (%s), found %zu", wanted,
                         wanted == 2 ? "x y" : "x1 y1 x2 y2", found);
    return true;
}

bool read_columns(const file_content *content, items *input, failure *error)
{
    if (memchr(content->bytes, '\0', content->size))
        return fail_with(error, EXIT_BAD_INPUT,
                         "%s: holds zero bytes, so it is neither .npy nor UTF-8 text (UTF-16 must "
                         "be saved again as UTF-8)",
                         content->name);
    size_t capacity = 0, line = 1;
    for (const char *at = file_text(content); *at; line++) {
        at = past_blanks(at);
        if (!ends_line(*at)) {
            double values[4];
            if (!read_row(&at, 2 * (size_t)input->kind, values, error)) {
                failure_prefix(error, "%s:%zu: ", content->name, line);
                return false;
            }
            if (!GB_RESERVE(input->points, capacity, (input->count + 1) * input->kind))
                return fail_memory(error);
            memcpy(input->points + input->count++ * input->kind, values,
                   input->kind * sizeof(gb_point));
        }
        at += strcspn(at, "\r\n");
        at += *at == '\r';
        at += *at == '\n';
    }
    return true;
}

void write_columns(const items *input, FILE *out)
{
    text_line line = {.out = out};
    for (size_t i = 0; i < input->count * input->kind; i++) {
        line_add_point(&line, input->points[i]);
        if ((i + 1) % input->kind == 0)
            line_end(&line);
    }
}
