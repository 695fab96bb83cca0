#include "checkers/verdict.h"

#include <stdarg.h>
#include <stdio.h>

verdict verdict_wrong(const char *format, ...)
{
    verdict wrong = {.kind = VERDICT_WRONG};
    va_list values;
    va_start(values, format);
    vsnprintf(wrong.reason, sizeof wrong.reason, format, values);
    va_end(values);
    return wrong;
}
