/* The flags of every command that takes an input file. */
#ifndef HARNESS_CLI_READING_FLAGS_H
#define HARNESS_CLI_READING_FLAGS_H

#include "cli/command.h"
#include "formats/input.h"

#define READING_FLAGS                                                                              \
    {0, "input-format", "F", "such as csv, geojson or wkt (default: told from the content)"},      \
        {0, "columns", "A,B", "the coordinates' columns, by name or by place from 1"},             \
        {0, "skip-bad-rows", NULL, "go on without rows whose coordinates are missing or bad"},     \
        {0, "decimal", "point|comma", "the decimal mark (default: told from the numbers)"},        \
    {                                                                                              \
        0, "encoding", "NAME", "the text's code page, such as cp1251 or gbk"                       \
    }

bool read_reading_options(const arguments *given, reading_options *options, failure *error);

#endif
