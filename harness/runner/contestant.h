/* The runner's hold on one worker process. */
#ifndef HARNESS_RUNNER_CONTESTANT_H
#define HARNESS_RUNNER_CONTESTANT_H

#include "measuring/machine.h"
#include "runner/batch.h"
#include "runner/protocol.h"

typedef struct contestant {
    pid_t process; /* zero when there is none */
    int socket;
    pulse *heart;
    bool is_pinned;
} contestant;

bool contestant_start(contestant *one, const brief *task, const machine *host, failure *error);

/* Runs the batch and judges its answers. What goes wrong with the contestant is in the outcome;
 * false means that the runner itself failed. Between trials the process is stopped, so that none
 * of its threads can spin. */
bool contestant_run(contestant *one, batch *inputs, bool is_warm_up, double timeout, outcome *found,
                    double *mean_lines, failure *error);

/* Kills the process, if there is one, and waits for it. Returns its wait status. */
int contestant_end(contestant *one);

#endif
