/* The rows of an answer as users see them: with indices for places, and with ids. */
#ifndef HARNESS_FORMATS_WRITING_ROWS_H
#define HARNESS_FORMATS_WRITING_ROWS_H

#include "formats/output.h"

/* Start from {.solved = ...}. */
typedef struct row_walk {
    const solution *solved;
    size_t lines_done, rows_done, shape_cursor;
    bool is_skipped; /* the line stands for a bad row of the input, and has only its index */
    size_t value_count;
    answer_value values[MOST_ANSWER_COLUMNS];
} row_walk;

bool next_row(row_walk *row);

/* The same, but a row that has several shapes comes once for each. */
bool next_shaped_row(row_walk *row, shape *piece);

/* The answer's shapes without their rows. The cursor starts at zero. */
bool next_shape(const solution *solved, size_t *cursor, shape *piece);

/* An empty ring if the row has none. */
shape shape_of_row(const row_walk *row);

/* Of an item column or a list of items. */
size_t count_items(const row_walk *row, size_t column);
size_t index_in_row(const row_walk *row, size_t column, size_t which);

static inline const answer_column *columns_of(const solution *solved)
{
    return solved->kind->form.columns;
}

/* The file whose ids go with the column, or null if none do. */
const dataset *ids_for(const solution *solved, size_t column);

/* The input's own name for its ids, with the column's name after it if that alone would clash. */
typedef struct id_heading {
    char text[320];
} id_heading;

id_heading id_heading_for(const solution *solved, size_t column);

#endif
