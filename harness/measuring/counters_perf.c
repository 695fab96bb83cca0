/* The kernel's generic events, read as perf_event_open(2) describes. */
#include <errno.h>
#include <linux/perf_event.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "measuring/counter_sources.h"

#define HARDWARE(event) PERF_COUNT_HW_##event, PERF_TYPE_HARDWARE
#define SOFTWARE(event) PERF_COUNT_SW_##event, PERF_TYPE_SOFTWARE
#define READ_MISSES(cache)                                                                         \
    PERF_COUNT_HW_CACHE_##cache | PERF_COUNT_HW_CACHE_OP_READ << 8 |                               \
        PERF_COUNT_HW_CACHE_RESULT_MISS << 16,                                                     \
        PERF_TYPE_HW_CACHE

/* PAPI is asked for the same kernel events by libpfm's names, so that a column means one thing
 * whichever source filled it. */
static const generic_event events[] = {
    {"cycles", "CPU cycles", "perf::CYCLES", HARDWARE(CPU_CYCLES), false},
    {"instructions", "instructions retired", "perf::INSTRUCTIONS", HARDWARE(INSTRUCTIONS), false},
    {"cache-references", "accesses to the last cache level", "perf::CACHE-REFERENCES",
     HARDWARE(CACHE_REFERENCES), false},
    {"cache-misses", "misses in the last cache level", "perf::CACHE-MISSES", HARDWARE(CACHE_MISSES),
     false},
    {"branches", "branches retired", "perf::BRANCHES", HARDWARE(BRANCH_INSTRUCTIONS), false},
    {"branch-misses", "branches mispredicted", "perf::BRANCH-MISSES", HARDWARE(BRANCH_MISSES),
     false},
    {"l1d-load-misses", "loads that missed the level 1 data cache", "perf::L1-DCACHE-LOAD-MISSES",
     READ_MISSES(L1D), false},
    {"dtlb-load-misses", "loads that missed the data TLB", "perf::DTLB-LOAD-MISSES",
     READ_MISSES(DTLB), false},
    {"page-faults", "page faults", "perf::PAGE-FAULTS", SOFTWARE(PAGE_FAULTS), false},
    {"task-clock", "nanoseconds on a CPU, over all threads", "perf::TASK-CLOCK",
     SOFTWARE(TASK_CLOCK), false},
    {"context-switches", "context switches", NULL, SOFTWARE(CONTEXT_SWITCHES), true},
    {"cpu-migrations", "moves to another CPU", NULL, SOFTWARE(CPU_MIGRATIONS), true},
};

const generic_event *generic_event_at(size_t index)
{
    return index < sizeof events / sizeof *events ? &events[index] : NULL;
}

const generic_event *generic_event_find(const char *name)
{
    for (size_t i = 0; generic_event_at(i); i++)
        if (strcmp(events[i].name, name) == 0)
            return &events[i];
    return NULL;
}

static const char *explain(int cause)
{
    if (cause == ENOENT || cause == EOPNOTSUPP || cause == ENODEV)
        return "this CPU or virtual machine does not count it";
    if (cause == EACCES || cause == EPERM)
        return "not permitted (see kernel.perf_event_paranoid, or the container's policy)";
    return strerror(cause);
}

void perf_counter_open(counter *member, const generic_event *event)
{
    /* Leaving the kernel out needs no privilege, but would make its own events a false zero. */
    struct perf_event_attr wanted = {
        .size = sizeof wanted,
        .type = event->perf_type,
        .config = event->perf_config,
        .read_format = PERF_FORMAT_TOTAL_TIME_ENABLED | PERF_FORMAT_TOTAL_TIME_RUNNING,
        .inherit = true,
        .exclude_kernel = !event->happens_in_kernel,
        .exclude_hv = true,
    };
    const int this_process = 0, any_cpu = -1, no_group = -1;
    member->handle = (int)syscall(SYS_perf_event_open, &wanted, this_process, any_cpu, no_group,
                                  PERF_FLAG_FD_CLOEXEC);
    if (member->handle < 0)
        counter_add_reason(member, "perf_event_open: %s", explain(errno));
    else
        member->source = COUNTER_PERF;
}

counter_reading perf_counter_read(const counter *member)
{
    uint64_t fields[3];
    if (read(member->handle, fields, sizeof fields) != sizeof fields)
        return (counter_reading){.is_lost = true};
    return (counter_reading){fields[0], fields[1], fields[2], false};
}

void perf_counter_close(const counter *member)
{
    close(member->handle);
}
