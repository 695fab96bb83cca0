#ifndef TESTS_FUZZ_FUZZING_H
#define TESTS_FUZZ_FUZZING_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* libFuzzer calls this with each input. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : (fprintf(stderr, "broken: %s\n", #condition), abort()))

/* With a terminator, and no room after it that would hide an overrun. */
static inline char *copy_of(const uint8_t *bytes, size_t size)
{
    char *copy = calloc(size + 1, 1);
    REQUIRE(copy);
    return memcpy(copy, bytes, size);
}

#endif
