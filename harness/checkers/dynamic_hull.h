#ifndef HARNESS_CHECKERS_DYNAMIC_HULL_H
#define HARNESS_CHECKERS_DYNAMIC_HULL_H

#include "checkers/verdict.h"
#include "geobench/plugin.h"

/* The answer has a range of indices for each query of the script; see operation.h. Complete, in
 * O((n log q + qh) log n) time for q queries and hulls of h corners. */
verdict check_dynamic_hulls(const gb_point *script, size_t count, const gb_answer *hulls);

#endif
