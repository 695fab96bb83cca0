#include "formats/text_line.h"

#include "formats/number.h"

static void add_field(text_line *line, const char *text, size_t length)
{
    if (line->has_begun)
        putc_unlocked(' ', line->out);
    fwrite_unlocked(text, 1, length, line->out);
    line->has_begun = true;
}

void line_add_point(text_line *line, gb_point point)
{
    char text[NUMBER_ROOM];
    add_field(line, text, format_double(point.x, text));
    add_field(line, text, format_double(point.y, text));
}

void line_end(text_line *line)
{
    putc_unlocked('\n', line->out);
    line->has_begun = false;
}
