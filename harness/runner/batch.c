#include "runner/batch.h"

#include <stdlib.h>
#include <string.h>

#include "kernel/random.h"

bool cell_is_repeated(const cell *place)
{
    return !place->source || place->source->is_fixed;
}

bool batch_draw(batch *inputs, uint64_t seed, uint32_t trial, failure *error)
{
    const cell *place = inputs->place;
    if (inputs->slots && cell_is_repeated(place))
        return true;
    batch_free(inputs);
    inputs->calls = batch_size(place->kind, place->n);
    size_t count = cell_is_repeated(place) ? 1 : inputs->calls;
    inputs->slots = calloc(count, sizeof *inputs->slots);
    if (!inputs->slots)
        return fail_memory(error);
    inputs->slot_count = count;
    inputs->slots[0].input = place->file_items;
    for (uint32_t slot = 0; place->source && slot < count; slot++) {
        draw which = {seed, trial, slot};
        if (!succeeded(generate(place->source, place->n, which, &inputs->slots[slot].input), error))
            return false;
    }
    return true;
}

uint64_t batch_checksum(const batch *inputs, uint64_t checksum)
{
    for (size_t slot = 0; slot < inputs->slot_count; slot++) {
        const items *input = &inputs->slots[slot].input;
        for (size_t i = 0; i < input->count * input->kind; i++) {
            uint64_t bits[2];
            memcpy(bits, &input->points[i], sizeof bits);
            checksum = gb_mix(checksum + bits[0] + 1) ^ bits[1];
        }
    }
    return gb_mix(checksum);
}

verdict batch_judge(batch *inputs, size_t call, answer *result, size_t *lines)
{
    const cell *place = inputs->place;
    batch_slot *slot = &inputs->slots[call % inputs->slot_count];
    verdict found = {0};
    if (place->kind->order && place->kind->order(&slot->input, result) != GB_OK)
        found.kind = VERDICT_OUT_OF_MEMORY;

    bool is_known = false;
    for (size_t i = 0; i < slot->right_count; i++)
        is_known = is_known || answers_are_equal(&slot->right[i], result);
    if (found.kind == VERDICT_RIGHT && !is_known)
        found = place->kind->check(&slot->input, &place->options, result);
    inputs->was_sampled |= found.is_sampled;

    *lines = found.kind == VERDICT_RIGHT ? place->kind->line_count(result) : 0;
    if (found.kind == VERDICT_RIGHT && !is_known && slot->right_count < REMEMBERED_ANSWERS) {
        slot->right[slot->right_count++] = *result;
        *result = (answer){0};
    }
    answer_free(result);
    return found;
}

void batch_free(batch *inputs)
{
    for (size_t slot = 0; inputs->slots && slot < inputs->slot_count; slot++) {
        if (inputs->place->source)
            free(inputs->slots[slot].input.points);
        for (size_t i = 0; i < inputs->slots[slot].right_count; i++)
            answer_free(&inputs->slots[slot].right[i]);
    }
    free(inputs->slots);
    inputs->slots = NULL;
    inputs->slot_count = 0;
}
