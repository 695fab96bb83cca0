/* Any problem's answer as three flat arrays, so that the harness can move, compare and free one
 * without knowing the problem. Each problem's file says what its arrays mean. */
#ifndef HARNESS_PROBLEMS_ANSWER_H
#define HARNESS_PROBLEMS_ANSWER_H

#include <stdbool.h>

#include "geobench/plugin.h"

typedef gb_answer answer;

/* Byte for byte. */
bool answers_are_equal(const answer *a, const answer *b);

void answer_free(answer *result);

#endif
