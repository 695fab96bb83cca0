/* A problem describes its answer as a table, and every output format is written from that and from
 * its shapes. A row is one line of the text answer. */
#ifndef HARNESS_PROBLEMS_ANSWER_FORM_H
#define HARNESS_PROBLEMS_ANSWER_FORM_H

#include "generator.h"
#include "problems/answer.h"

enum {
    MOST_ANSWER_COLUMNS = 4
};

typedef enum column_kind {
    COLUMN_ITEM,  /* one item of the input */
    COLUMN_ITEMS, /* any number of them */
    COLUMN_NUMBER,
    COLUMN_WORD,
    COLUMN_CORNERS /* those of the row's shape; it needs no value */
} column_kind;

typedef struct answer_column {
    const char *name;
    column_kind kind;
    size_t file; /* 1 if the items are the second input file's */
} answer_column;

/* Items are given by their place in their file's input, and the writers find index and id. */
typedef union answer_value {
    size_t item;
    struct {
        const gb_index *places;
        size_t count;
    } items;
    double number;
    const char *word;
} answer_value;

/* How rows and shapes go together. */
typedef enum answer_layout {
    LAYOUT_ROWS,      /* row k has shape k, if there is one */
    LAYOUT_ITEM_ROWS, /* so too, and row k is about item k, which its first column names */
    LAYOUT_TRIANGLES, /* so too, and a row is three items that turn counter-clockwise */
    LAYOUT_ONE_ROW, /* one row at most, with every shape; points among others only mark a picture */
    LAYOUT_ONE_RING /* the rows are the clockwise corners of shape 0 */
} answer_layout;

typedef struct answer_form {
    const char *rows_name; /* such as "cells" */
    answer_layout layout;
    answer_column columns[MOST_ANSWER_COLUMNS + 1]; /* ends with one that has no name */

    /* Returns how many of the columns this row has, from the first. */
    size_t (*row_at)(const items *input, const answer *result, size_t row, answer_value *values);
} answer_form;

#endif
