#include "formats/dataset.h"

#include <stdlib.h>

void dataset_free(dataset *data)
{
    free(data->input.points);
    free(data->indices);
    free(data->id_text);
    free(data->id_starts);
    *data = (dataset){.input.kind = data->input.kind};
}
