/* The contestants of each cell, from the fastest. */
#ifndef HARNESS_REPORTS_RANKING_H
#define HARNESS_REPORTS_RANKING_H

#include "reports/page.h"

void print_rankings(const results *all, FILE *out);

/* The winner on each input at its largest size, and anything that went wrong. */
void put_verdict(page *sheet);

/* For each input, a figure and then a table for each size. */
void put_rankings(page *sheet);

#endif
