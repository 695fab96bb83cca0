/* Tells of a fault, and keeps its input. */
#ifndef HARNESS_VERIFY_COUNTEREXAMPLE_H
#define HARNESS_VERIFY_COUNTEREXAMPLE_H

#include "cli/command.h"
#include "verify/examination.h"

/* Writes the input to `path`, unless that is null, with a picture beside it. Prints what is wrong
 * and the command that repeats it. */
bool present_fault(const arguments *given, suspect *who, const finding *result, const char *path,
                   FILE *out, failure *error);

#endif
