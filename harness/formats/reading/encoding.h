/* Any text to UTF-8, so that no reader meets another encoding. */
#ifndef HARNESS_FORMATS_READING_ENCODING_H
#define HARNESS_FORMATS_READING_ENCODING_H

#include "formats/files.h"

#define GUESSED_ENCODING                                                                           \
    "text that is not UTF-8 was taken as Windows-1252; --encoding names another code page"

typedef struct text_repairs {
    bool has_guessed;
    bool had_zero_bytes; /* each became U+FFFD */
} text_repairs;

bool is_known_encoding(const char *name);

/* Replaces the bytes with valid UTF-8 that holds no zero byte. A byte-order mark outranks
 * `encoding`, which may be null. The caller frees the bytes, even on failure. */
bool decode_text(file_content *content, const char *encoding, text_repairs *repairs,
                 failure *error);

#endif
