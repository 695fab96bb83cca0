/* A report while it is being written. */
#ifndef HARNESS_REPORTS_PAGE_H
#define HARNESS_REPORTS_PAGE_H

#include "results/results.h"

typedef struct page {
    const results *all;
    const char *folder;
    FILE *html;
    bool lacks_gnuplot;
    bool has_failed; /* then `error` says why; writing goes on, so that the rest is not lost */
    failure *error;
} page;

/* Writes summary.csv, report.html and what goes with them. */
bool write_report(const results *all, const char *folder, failure *error);

/* Copies a template up to its next {{slot}}, and returns the rest, past the slot. */
const char *template_until_slot(const char *text, FILE *out);

/* Like fprintf, but for what it prints from each %s, which is escaped. No other conversion is
 * known. */
void html_put(FILE *out, const char *markup, ...) __attribute__((format(printf, 2, 3)));

/* Figures for people, by value so that they can stand in a call. NaN gives a dash. */
typedef struct label {
    char text[96];
} label;

label label_number(double value);
label label_seconds(double seconds);
label label_bytes(double bytes);
label label_entrant(const entry *row);

#endif
