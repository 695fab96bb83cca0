#include "cli/reading_flags.h"

bool read_reading_options(const arguments *given, reading_options *options, failure *error)
{
    *options = (reading_options){0};
    for (const given_flag *one = given->flags; one < given->flags + given->flag_count; one++)
        if (reading_has_key(one->name) && !reading_set(options, one->name, one->value, error))
            return false;
    return true;
}
