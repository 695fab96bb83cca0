/* Finding things in results that have been loaded. */
#include <math.h>
#include <string.h>

#include "results/results.h"

const char *text_of(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

double number_of(const json_t *object, const char *key)
{
    const json_t *number = json_object_get(object, key);
    return json_is_number(number) ? json_number_value(number) : (double)NAN;
}

const char *run_fact(const results *all, const char *part, const char *key)
{
    return text_of(json_object_get(all->run, part), key);
}

const entry *cell_end(const results *all, const entry *first)
{
    const entry *end = first;
    while (end < all->entries + all->count && end->cell_number == first->cell_number)
        end++;
    return end;
}

bool is_same_input(const entry *a, const entry *b)
{
    return strcmp(a->input, b->input) == 0 && strcmp(a->problem, b->problem) == 0;
}

bool is_same_entrant(const entry *a, const entry *b)
{
    return a->threads == b->threads && strcmp(a->algorithm, b->algorithm) == 0;
}

const entry *results_find(const results *all, const entry *key)
{
    for (size_t i = 0; i < all->count; i++) {
        const entry *row = &all->entries[i];
        if (row->n == key->n && is_same_entrant(row, key) && is_same_input(row, key))
            return row;
    }
    return NULL;
}

double count_named(const results *all, const entry *row, const char *name)
{
    for (size_t i = 0; i < all->counter_count; i++)
        if (strcmp(all->counter_names[i], name) == 0)
            return row->counts[i];
    return NAN;
}

size_t cell_facts_index(const json_t *run, const char *problem, const char *input, size_t n)
{
    size_t index;
    json_t *one;
    json_array_foreach(json_object_get(run, "cells"), index, one)
    {
        if (number_of(one, "n") == (double)n && strcmp(text_of(one, "input"), input) == 0 &&
            strcmp(text_of(one, "problem"), problem) == 0)
            break;
    }
    return index;
}

bool has_fact(const json_t *object, const char *key)
{
    return json_is_true(json_object_get(object, key));
}

const char *mismatch_between(const entry *a, const entry *b)
{
    const char *first = text_of(a->cell_facts, "checksum"),
               *second = text_of(b->cell_facts, "checksum");
    const json_t *these = json_object_get(a->cell_facts, "options"),
                 *those = json_object_get(b->cell_facts, "options");
    if (these && those && !json_equal(these, those))
        return "the options differ";
    return *first && *second && strcmp(first, second) != 0 ? "the input checksums differ" : NULL;
}

timings timings_of(const entry *row)
{
    return (timings){row->timings, row->status == TRIAL_OK ? row->trials : 0};
}

size_t trim_of(const results *all)
{
    return (size_t)number_of(all->run, "trim");
}

estimate ratio_between(const results *all, const entry *a, const entry *b)
{
    return paired_ratio(timings_of(a), timings_of(b), trim_of(all));
}

/* How many of a finished run's entrants lack their rows in trials.csv, or have too many. */
static size_t count_uneven(const results *all)
{
    size_t uneven = 0, expected = 0, index;
    json_t *cell;
    json_array_foreach(json_object_get(all->run, "cells"), index, cell)
    {
        expected += json_array_size(json_object_get(cell, "entrants"));
    }
    for (const entry *row = all->entries; row < all->entries + all->count; row++)
        uneven += row->status == TRIAL_OK && (double)row->trials != number_of(all->run, "trials");
    return uneven + (expected > all->count ? expected - all->count : 0);
}

bool warning_at(const results *all, size_t index, warning_text *found)
{
    const json_t *shard = json_object_get(all->run, "shard"),
                 *recorded = json_object_get(all->run, "warnings");
    if (!*text_of(all->run, "finished") && index-- == 0)
        *found = (warning_text){"This run did not finish: these are the trials that it recorded."};
    else if (*text_of(all->run, "finished") && count_uneven(all) > 0 && index-- == 0)
        snprintf(found->text, sizeof found->text,
                 "%s was edited or damaged: for %zu entries, it lacks trials that %s records, or "
                 "has extra ones.",
                 TRIALS_FILE, count_uneven(all), RUN_FILE);
    else if (json_is_object(shard) && index-- == 0)
        snprintf(found->text, sizeof found->text,
                 "This is only shard %g of %g; `geobench report` merges shards.",
                 number_of(shard, "index"), number_of(shard, "count"));
    else if (json_is_string(json_array_get(recorded, index)))
        snprintf(found->text, sizeof found->text, "%s",
                 json_string_value(json_array_get(recorded, index)));
    else
        return false;
    return true;
}
