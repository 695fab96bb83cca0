#include "pictures/thumbnail.h"

#include <string.h>

#include "pictures/raster.h"

#define SHADES " .+#"

enum {
    SIDE = 56,
    DARKEST = sizeof SHADES - 2
};

json_t *thumbnail_make(const items *input)
{
    const layer drawn = {.input = input};
    frame view = frame_around(&drawn, 1, SIDE);
    unsigned char *shades = shade_layer(&view, &drawn, DARKEST);
    json_t *rows = shades ? json_array() : NULL;
    for (size_t y = view.height; rows && y-- > 0;) {
        char row[SIDE + 1] = "";
        for (size_t x = 0; x < view.width; x++)
            row[x] = SHADES[shades[y * view.width + x]];
        json_array_append_new(rows, json_string(row));
    }
    free(shades);
    return rows;
}

void thumbnail_put(const json_t *rows, FILE *html)
{
    size_t width = json_string_length(json_array_get(rows, 0)), height = json_array_size(rows);
    if (width == 0)
        return;
    fprintf(html,
            "<svg class=thumbnail role=img aria-label=\"the input\" viewBox=\"0 -0.5 %zu %zu\">",
            width, height);
    for (int shade = 1; shade <= DARKEST; shade++) {
        const char mark[] = {SHADES[shade], '\0'};
        fprintf(html, "<path opacity=\"%.2f\" d=\"", 0.25 + 0.75 * shade / DARKEST);
        for (size_t y = 0; y < height; y++) {
            const char *row = json_string_value(json_array_get(rows, y));
            for (const char *at = row; at && *(at += strcspn(at, mark)); at += strspn(at, mark))
                fprintf(html, "M%td %zuh%zu", at - row, y, strspn(at, mark));
        }
        fputs("\"/>", html);
    }
    fputs("</svg>\n", html);
}
