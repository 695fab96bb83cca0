/* An input, with what its file says about each item. A "place" counts the items that were read. An
 * "index" also counts those of skipped rows, and is what answers show. */
#ifndef HARNESS_FORMATS_DATASET_H
#define HARNESS_FORMATS_DATASET_H

#include "generator.h"

typedef struct dataset {
    items input;
    size_t skipped_count; /* of indices */
    gb_index *indices;    /* by place; null if nothing was skipped */
    char *id_text;        /* UTF-8 strings end to end, the column's name first; or null */
    size_t *id_starts;    /* by index */
    bool lacks_columns;   /* those that the options name */
    char notes[2048];     /* whole lines, for standard error */
} dataset;

static inline size_t dataset_index(const dataset *data, size_t place)
{
    return data->indices ? data->indices[place] : place;
}

/* Null if no id column was read. */
static inline const char *dataset_id_column(const dataset *data)
{
    return data->id_text;
}

static inline const char *dataset_id(const dataset *data, size_t index)
{
    return data->id_text + data->id_starts[index];
}

void dataset_free(dataset *data);

#endif
