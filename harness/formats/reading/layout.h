/* Finds how a table is laid out: its delimiter, its header under any titles, and its columns. */
#ifndef HARNESS_FORMATS_READING_LAYOUT_H
#define HARNESS_FORMATS_READING_LAYOUT_H

#include "formats/reading/column_choice.h"

typedef struct layout {
    dialect form;
    const char *header; /* or null */
    const char *rows;
    size_t width; /* the header's, or the first row's; zero if the coordinates are all there is */
    size_t choice_count;
    column_choice choices[MOST_CHOICES];
    size_t id_column;
} layout;

typedef struct layout_hints {
    char delimiter; /* or zero */
    bool has_no_header;
} layout_hints;

/* `row` is room to work in. */
bool find_layout(collector *in, layout_hints hints, record *row, layout *found);

#endif
