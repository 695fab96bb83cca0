#include "formats/utf8.h"

#include <limits.h>
#include <string.h>

/* Jansson makes strings only of valid UTF-8. Zero if no character starts here. */
static size_t character_length(const char *text)
{
    unsigned char lead = (unsigned char)*text;
    if (lead < 0x80)
        return lead >= ' ' && lead != 0x7f;
    size_t length = strnlen(text, lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    json_t *character = json_stringn(text, length);
    length = character ? length : 0;
    json_decref(character);
    return length;
}

void copy_as_utf8(char *copy, size_t room, const char *text)
{
    size_t used = 0;
    while (text[used] && used + 4 < room) {
        size_t length = character_length(text + used);
        memcpy(copy + used, length ? text + used : "?", length ? length : 1);
        used += length ? length : 1;
    }
    copy[used] = '\0';
}

json_t *json_text(const char *text)
{
    char copy[PATH_MAX];
    if (!text)
        return json_null();
    copy_as_utf8(copy, sizeof copy, text);
    return json_string(copy);
}
