/* How a trial ended. */
#ifndef HARNESS_RESULTS_STATUS_H
#define HARNESS_RESULTS_STATUS_H

typedef enum trial_status {
    TRIAL_OK = 0,
    TRIAL_WRONG,
    TRIAL_CRASH,
    TRIAL_TIMEOUT,
    TRIAL_OUT_OF_MEMORY,
    TRIAL_SKIPPED,
    TRIAL_STATUS_COUNT
} trial_status;

static inline const char *trial_status_name(trial_status status)
{
    static const char *const names[] = {"ok",      "wrong",         "crash",
                                        "timeout", "out-of-memory", "skipped"};
    return names[status];
}

#endif
