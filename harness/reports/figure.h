/* Figures: each is a gnuplot script and its data in plots/, the SVG that they draw, and a copy of
 * that in the page. */
#ifndef HARNESS_REPORTS_FIGURE_H
#define HARNESS_REPORTS_FIGURE_H

#include "reports/page.h"

/* Fills the template's slots with the plot's files, and draws the data file that the caller wrote
 * with figure_open_data. The name is made of letters, digits and dashes. */
bool figure_open_data(page *sheet, const char *name, output *data);
void figure_draw(page *sheet, const char *name, const char *template, output *data,
                 const char *caption);

/* The times of the chosen entries: against n if they have several sizes, else side by side. */
void figure_of_times(page *sheet, const char *name, const char *caption,
                     bool (*is_chosen)(const entry *row, const void *context), const void *context);

#endif
