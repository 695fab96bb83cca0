/* The tables with which `verify` ends. There is a finding for each suspect. */
#ifndef HARNESS_VERIFY_SUMMARY_H
#define HARNESS_VERIFY_SUMMARY_H

#include "verify/examination.h"

/* Family by verdict, over all the suspects. */
void print_verdicts(const examination *all, const suspect *suspects, const finding *findings,
                    size_t count);

/* Family by suspect, in Markdown. */
void print_robustness(const examination *all, const suspect *suspects, const finding *findings,
                      size_t count);

#endif
