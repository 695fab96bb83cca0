/* A tiny picture of an input, which run.json keeps so that a report needs nothing else. It is an
 * array of rows from the top, with a character for each pixel. */
#ifndef HARNESS_PICTURES_THUMBNAIL_H
#define HARNESS_PICTURES_THUMBNAIL_H

#include <jansson.h>
#include <stdio.h>

#include "generator.h"

/* Null if there is no memory. */
json_t *thumbnail_make(const items *input);

/* As inline SVG. Anything that is no thumbnail gives nothing. */
void thumbnail_put(const json_t *rows, FILE *html);

#endif
