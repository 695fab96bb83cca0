/* What a checker says. Checkers share only the kernel's arithmetic with the algorithms, and trust
 * nothing in an answer: its indices, ranges and coordinates may be anything. */
#ifndef HARNESS_CHECKERS_VERDICT_H
#define HARNESS_CHECKERS_VERDICT_H

#include <stdbool.h>

typedef enum verdict_kind {
    VERDICT_RIGHT = 0,
    VERDICT_WRONG,
    VERDICT_OUT_OF_MEMORY /* the checker's own, which says nothing about the answer */
} verdict_kind;

typedef struct verdict {
    verdict_kind kind;
    bool is_sampled;  /* that nothing is missing was shown for a seeded sample only */
    char reason[200]; /* if wrong, one sentence: "point 3 lies outside edge 0-2" */
} verdict;

/* How far a coordinate may be off where a plug-in declares that it rounds: this share of the
 * scale, or so many ulp. */
#define ROUNDED_SHARE 1e-9L
#define ROUNDED_ULPS 16

verdict verdict_wrong(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
