/* How this program was built. The build writes the definitions. */
#ifndef HARNESS_MEASURING_BUILD_FACTS_H
#define HARNESS_MEASURING_BUILD_FACTS_H

extern const char build_commit[]; /* empty outside a git checkout */
extern const char build_flags[];

#endif
