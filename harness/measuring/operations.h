/* The second copy of the problems and the library, which counts its operations in gb_the_tally.
 * make/counted.mk links it as one object, and hides all of it but this function. */
#ifndef HARNESS_MEASURING_OPERATIONS_H
#define HARNESS_MEASURING_OPERATIONS_H

#include "kernel/tally.h"
#include "problems/problem.h"

extern gb_tally gb_the_tally;

/* As problem_find. */
bool counted_problem_find(const char *name, const problem **found, failure *error);

#endif
