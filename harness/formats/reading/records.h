/* Splits delimited text into records and fields, as RFC 4180 does and as people bend it. */
#ifndef HARNESS_FORMATS_READING_RECORDS_H
#define HARNESS_FORMATS_READING_RECORDS_H

#include "formats/reading/collector.h"

enum {
    BLANKS = ' ',        /* any run of spaces and tabs */
    COMMAS_OR_BLANKS = 0 /* commas, on a line that has one */
};

typedef struct dialect {
    char delimiter;
    bool has_comments; /* '#' ends a line's data */
} dialect;

/* Without its padding and its quotes. Inside quotes, a quote is still doubled. */
typedef struct field {
    const char *start, *end;
    bool is_quoted;
} field;

typedef struct record {
    const char *start;
    const char *flaw; /* why it could not be split, or null */
    char delimiter;
    size_t count;
    size_t filled; /* up to the last field that is not empty */
    field *fields;
} record;

/* For any record of that text. The caller frees row->fields. */
bool make_room_for_fields(collector *in, const char *text, record *row);

/* Moves to the next record that is not empty, and returns false if there is none. */
bool next_record(const char **cursor, dialect form, record *row);

/* Empty past the last. */
field field_at(const record *row, size_t column);

bool line_has_unquoted(const char *line, char letter);

/* The length of a space, a no-break space or a stray byte-order mark here; else zero. */
size_t space_length(const char *at);

static inline bool is_empty(field cell)
{
    return cell.start == cell.end;
}

static inline excerpt excerpt_of_field(field cell)
{
    return excerpt_of(cell.start, cell.end);
}

#endif
