#include <string.h>

#include "formats/reading/encoding.h"
#include "formats/reading/readers.h"

bool reading_has_key(const char *key)
{
    for (const char *at = READING_KEYS; *at; at += *at == ' ') {
        size_t length = strcspn(at, " ");
        if (strlen(key) == length && strncmp(at, key, length) == 0)
            return true;
        at += length;
    }
    return false;
}

static bool set_switch(bool *is_on, const char *key, const char *value, failure *error)
{
    *is_on = !value || strcmp(value, "true") == 0;
    return *is_on || strcmp(value, "false") == 0 ||
           fail_with(error, EXIT_BAD_INPUT, "%s is true or false, not '%s'", key, value);
}

static bool set_decimal_mark(char *mark, const char *value, failure *error)
{
    if (strcmp(value, "point") == 0 || strcmp(value, ".") == 0)
        *mark = '.';
    else if (strcmp(value, "comma") == 0 || strcmp(value, ",") == 0)
        *mark = ',';
    else
        return fail_with(error, EXIT_BAD_INPUT, "decimal is point or comma, not '%s'", value);
    return true;
}

bool reading_set(reading_options *options, const char *key, const char *value, failure *error)
{
    if (!reading_has_key(key))
        return fail_with(error, EXIT_BAD_INPUT, "unknown key '%s'; choose from " READING_KEYS, key);
    if (strcmp(key, "skip-bad-rows") == 0)
        return set_switch(&options->skips_bad_rows, key, value, error);
    if (!value || !*value)
        return fail_with(error, EXIT_BAD_INPUT, "%s needs a value", key);
    if (strcmp(key, "input-format") == 0)
        return find_input_format(value, &options->format, error);
    if (strcmp(key, "decimal") == 0)
        return set_decimal_mark(&options->decimal_mark, value, error);
    if (strcmp(key, "encoding") == 0) {
        options->encoding = value;
        return is_known_encoding(value) ||
               fail_with(error, EXIT_BAD_INPUT, "unknown encoding '%s'; `iconv -l` lists them",
                         value);
    }
    *(strcmp(key, "id") == 0 ? &options->id_column : &options->columns) = value;
    return true;
}
