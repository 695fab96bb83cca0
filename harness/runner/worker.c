/* The process in which one contestant runs. It times calls and nothing else: generating and
 * checking happen in the runner, where a contestant cannot reach them. */
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>

#include "measuring/clock.h"
#include "measuring/memory.h"
#include "runner/protocol.h"
#include "runner/runner.h"

typedef struct worker {
    brief task;
    const problem *kind;
    method how;
    pulse *heart;
    void *inputs;
} worker;

static gb_status call_each(const worker *self, request asked, gb_point *points, answer *results)
{
    size_t stride = asked.input_count > 1 ? asked.items * self->kind->input_kind : 0;
    gb_status status = GB_OK;
    for (size_t call = 0; status == GB_OK && call < asked.calls; call++) {
        items input = {self->kind->input_kind, asked.items, points + call * stride};
        atomic_store_explicit(&self->heart->beats, call + 1, memory_order_relaxed);
        status = self->kind->solve(self->how, &input, &self->task.options, &results[call]);
    }
    atomic_store_explicit(&self->heart->beats, 0, memory_order_relaxed);
    return status;
}

static gb_status time_calls(const worker *self, request asked, gb_point *points, answer *results,
                            outcome *found)
{
    const counter_set *counters = &self->task.counters;
    counter_reading before[MOST_COUNTERS], after[MOST_COUNTERS];
    counters_read(counters, before);
    int64_t start = clock_nanoseconds();
    gb_status status = call_each(self, asked, points, results);
    found->seconds = seconds_since(start) / (double)asked.calls;
    counters_read(counters, after);

    for (size_t i = 0; i < counters->count; i++) {
        counter_reading total = {0};
        counter_accumulate(&total, before[i], after[i]);
        found->counts[i] = counter_estimate(total) / (double)asked.calls;
        found->is_scaled[i] = total.time_running < total.time_enabled;
    }
    return status;
}

/* The first call is watched for its memory, and the rest warm the code up. */
static gb_status warm_up(const worker *self, request asked, gb_point *points, answer *results,
                         outcome *found)
{
    request first = {.calls = 1, .input_count = 1, .items = asked.items};
    memory_watch_start();
    gb_status status = time_calls(self, first, points, results, found);
    found->peak_bytes = memory_watch_stop();
    asked.calls--;
    return status == GB_OK ? call_each(self, asked, points, results + 1) : status;
}

static bool answer_request(const worker *self, request asked, gb_point *points, answer *results)
{
    outcome found = {0};
    gb_status status =
        (asked.is_warm_up ? warm_up : time_calls)(self, asked, points, results, &found);
    if (status != GB_OK) {
        found.status = status == GB_OUT_OF_MEMORY ? TRIAL_OUT_OF_MEMORY : TRIAL_WRONG;
        snprintf(found.note, sizeof found.note, "it gave up: %s", gb_status_message(status));
    }
    bool is_heard = send_bytes(WORKER_SOCKET, &found, sizeof found);
    for (size_t call = 0; call < asked.calls; call++) {
        if (is_heard && status == GB_OK && !asked.is_warm_up)
            is_heard = send_answer(WORKER_SOCKET, &results[call]);
        answer_free(&results[call]);
    }
    return is_heard;
}

/* Under some hypervisors, a page that only the kernel has written is slow to read at first. */
static void touch_pages(const volatile char *bytes, size_t size)
{
    const size_t least_page = 4096;
    for (size_t at = 0; at < size; at += least_page)
        (void)bytes[at];
}

/* The inputs get pages of their own, off the contestant's heap. A cell's requests are all of one
 * size, and each brings a fresh copy. */
static bool serve(worker *self, request asked)
{
    size_t bytes = asked.input_count * asked.items * self->kind->input_kind * sizeof(gb_point);
    if (!self->inputs)
        self->inputs =
            mmap(NULL, bytes + 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (self->inputs == MAP_FAILED) {
        self->heart->was_refused_memory = true;
        return false;
    }
    if (!receive_bytes(WORKER_SOCKET, self->inputs, bytes))
        return false;
    touch_pages(self->inputs, bytes);
    answer *results = calloc(asked.calls, sizeof *results);
    bool is_served = results && answer_request(self, asked, self->inputs, results);
    free(results);
    return is_served;
}

int worker_main(void)
{
    /* If the runner died before this, the first read fails. */
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    worker self = {
        .heart = mmap(NULL, sizeof(pulse), PROT_READ | PROT_WRITE, MAP_SHARED, WORKER_PULSE, 0)};
    failure error;
    const char ready = 0;
    if (self.heart == MAP_FAILED || !send_bytes(WORKER_SOCKET, &ready, 1) ||
        !receive_bytes(WORKER_SOCKET, &self.task, sizeof self.task) ||
        !problem_find(self.task.problem, &self.kind, &error) ||
        !problem_find_method(self.kind, self.task.algorithm, &self.how, &error))
        return EXIT_SYSTEM;

    /* Before any thread starts, so that the counters follow them all. */
    counters_open(&self.task.counters);
    memory_limit(self.task.memory_limit);
    memory_report_refusals(&self.heart->was_refused_memory);
    for (request asked; receive_bytes(WORKER_SOCKET, &asked, sizeof asked);)
        if (!serve(&self, asked))
            return EXIT_SYSTEM;
    return EXIT_FINE;
}
