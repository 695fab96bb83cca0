#include "catalogue.h"

#include <string.h>

const gb_algorithm *gb_algorithm_find(const gb_algorithm *table, const char *name)
{
    for (; table->info.name; table++)
        if (strcmp(table->info.name, name ? name : "auto") == 0)
            return table;
    return NULL;
}
