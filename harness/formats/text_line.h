/* Lines of numbers with spaces between them. Start from {.out = file}; a write error stays in the
 * file's error flag. */
#ifndef HARNESS_FORMATS_TEXT_LINE_H
#define HARNESS_FORMATS_TEXT_LINE_H

#include <stdbool.h>
#include <stdio.h>

#include "geobench/core.h"

typedef struct text_line {
    FILE *out;
    bool has_begun;
} text_line;

void line_add_point(text_line *line, gb_point point);

/* The same text_line then serves the next line. */
void line_end(text_line *line);

#endif
