/* Points and segments in files: bare columns and NumPy's .npy. */
#ifndef HARNESS_FORMATS_INPUT_H
#define HARNESS_FORMATS_INPUT_H

#include "formats/files.h"
#include "generator.h"

/* Tells the format from the content. The caller frees input->points. */
bool read_input(const char *path, item_kind kind, items *input, failure *error);

#define NPY_MAGIC "\x93NUMPY"

/* These take input->kind, and may leave input->points allocated when they fail. */
bool read_columns(const file_content *content, items *input, failure *error);
bool read_npy(const file_content *content, items *input, failure *error);

void write_columns(const items *input, FILE *out);
void write_npy(const items *input, FILE *out);

#endif
