#include "runner/contestant.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "measuring/clock.h"
#include "options.h"
#include "runner/runner.h"

/* OpenMP binds each thread that it starts, whenever it starts it, to the CPU that hwloc chose. A
 * worker inherits this environment. */
static bool set_thread_places(const machine *host, int threads)
{
    char places[GB_MAX_THREADS * 16];
    size_t used = 0;
    for (int thread = 0; thread < threads; thread++)
        used += (size_t)sprintf(places + used, "%s{%u}", thread ? "," : "",
                                machine_cpu_for(host, thread));
    return setenv("OMP_PLACES", places, true) == 0 && setenv("OMP_PROC_BIND", "close", true) == 0 &&
           unsetenv("OMP_DYNAMIC") == 0 && unsetenv("OMP_THREAD_LIMIT") == 0;
}

/* Spawned, not forked, since OpenMP does not survive a fork. Returns an errno value. The socket was
 * opened before the pulse, so putting it in its place cannot close the pulse. */
static int spawn_worker(int socket, int pulse_file, pid_t *process)
{
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&files);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    char *const words[] = {"geobench", WORKER_ARGUMENT, NULL};
    int cause = ENOMEM;
    if (posix_spawn_file_actions_adddup2(&files, socket, WORKER_SOCKET) == 0 &&
        posix_spawn_file_actions_adddup2(&files, pulse_file, WORKER_PULSE) == 0 &&
        posix_spawn_file_actions_adddup2(&files, STDERR_FILENO, STDOUT_FILENO) == 0)
        cause = posix_spawn(process, "/proc/self/exe", &files, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return cause;
}

static int open_worker(contestant *one)
{
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0)
        return errno;
    int pulse_file = memfd_create("pulse", MFD_CLOEXEC);
    void *heart = MAP_FAILED;
    if (pulse_file >= 0 && ftruncate(pulse_file, sizeof(pulse)) == 0)
        heart = mmap(NULL, sizeof(pulse), PROT_READ | PROT_WRITE, MAP_SHARED, pulse_file, 0);
    int cause = heart == MAP_FAILED ? errno : spawn_worker(sockets[1], pulse_file, &one->process);
    close(sockets[1]);
    if (pulse_file >= 0)
        close(pulse_file);
    one->socket = sockets[0];
    one->heart = heart;
    if (cause != 0) {
        close(sockets[0]);
        if (heart != MAP_FAILED)
            munmap(heart, sizeof(pulse));
        *one = (contestant){0};
    }
    return cause;
}

static void freeze(const contestant *one)
{
    siginfo_t change;
    kill(-one->process, SIGSTOP);
    waitid(P_PID, (id_t)one->process, &change, WSTOPPED | WEXITED | WNOWAIT);
}

bool contestant_start(contestant *one, const brief *task, const machine *host, failure *error)
{
    *one = (contestant){0};
    int cause = set_thread_places(host, task->options.threads) ? open_worker(one) : ENOMEM;
    if (cause != 0)
        return fail_with(error, EXIT_SYSTEM, "cannot start a worker: %s", strerror(cause));
    char ready;
    if (!receive_bytes(one->socket, &ready, 1) || !send_bytes(one->socket, task, sizeof *task))
        return fail_with(error, EXIT_SYSTEM, "a worker ended as it started");
    one->is_pinned = machine_pin(host, one->process, 1);
    freeze(one);
    return true;
}

int contestant_end(contestant *one)
{
    int status = 0;
    if (one->process == 0)
        return status;
    kill(-one->process, SIGKILL);
    waitpid(one->process, &status, 0);
    close(one->socket);
    munmap(one->heart, sizeof(pulse));
    one->process = 0;
    return status;
}

/* False if one call outlasts the timeout. */
static bool await_outcome(const contestant *one, double timeout)
{
    int tick = timeout < 0.4 ? 1 + (int)(timeout * 250) : 100;
    uint64_t last_beat = 0;
    int64_t since = 0;
    while (poll(&(struct pollfd){.fd = one->socket, .events = POLLIN}, 1, tick) <= 0) {
        uint64_t beat = one->heart->beats;
        if (beat == 0 || beat != last_beat)
            since = clock_nanoseconds();
        else if (seconds_since(since) > timeout)
            return false;
        last_beat = beat;
    }
    return true;
}

/* Nobody but the kernel, short of memory, normally sends SIGKILL. */
static void explain_death(contestant *one, outcome *found)
{
    bool was_refused = one->heart->was_refused_memory;
    int status = contestant_end(one);
    bool was_killed = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    *found = (outcome){.status = was_refused || was_killed ? TRIAL_OUT_OF_MEMORY : TRIAL_CRASH};
    if (WIFSIGNALED(status))
        snprintf(found->note, sizeof found->note, "it ended by a signal: %s",
                 strsignal(WTERMSIG(status)));
    else
        snprintf(found->note, sizeof found->note, "it exited with code %d", WEXITSTATUS(status));
}

static bool send_batch(const contestant *one, const batch *inputs, bool is_warm_up)
{
    request asked = {inputs->calls, inputs->slot_count, inputs->slots[0].input.count, is_warm_up};
    bool is_sent = send_bytes(one->socket, &asked, sizeof asked);
    for (const batch_slot *slot = inputs->slots;
         is_sent && slot < inputs->slots + inputs->slot_count; slot++)
        is_sent = send_bytes(one->socket, slot->input.points, items_bytes(&slot->input));
    return is_sent;
}

static bool judge_answers(contestant *one, batch *inputs, outcome *found, double *mean_lines,
                          failure *error)
{
    size_t total_lines = 0;
    for (size_t call = 0, lines; call < inputs->calls; call++, total_lines += lines) {
        answer result;
        gb_status status = receive_answer(one->socket, &result);
        if (status != GB_OK) {
            answer_free(&result);
            explain_death(one, found);
            return status != GB_OUT_OF_MEMORY || fail_memory(error);
        }
        verdict judged = batch_judge(inputs, call, &result, &lines);
        if (judged.kind == VERDICT_OUT_OF_MEMORY)
            return fail_with(error, EXIT_SYSTEM, "out of memory while checking an answer");
        if (judged.kind == VERDICT_WRONG) {
            *found = (outcome){.status = TRIAL_WRONG};
            snprintf(found->note, sizeof found->note, "%s", judged.reason);
            return true;
        }
    }
    *mean_lines = (double)total_lines / (double)inputs->calls;
    return true;
}

bool contestant_run(contestant *one, batch *inputs, bool is_warm_up, double timeout, outcome *found,
                    double *mean_lines, failure *error)
{
    kill(-one->process, SIGCONT);
    bool is_sent = send_batch(one, inputs, is_warm_up);
    bool is_late = is_sent && !await_outcome(one, timeout);
    if (!is_late && (!is_sent || !receive_bytes(one->socket, found, sizeof *found))) {
        explain_death(one, found);
    } else if (is_late || (found->status == TRIAL_OK && found->seconds > timeout)) {
        *found = (outcome){.status = TRIAL_TIMEOUT};
        snprintf(found->note, sizeof found->note, "one call took over %g s", timeout);
    }
    if (found->status == TRIAL_OK && !is_warm_up &&
        !judge_answers(one, inputs, found, mean_lines, error))
        return false;
    if (found->status == TRIAL_OK)
        freeze(one);
    else
        contestant_end(one);
    return true;
}
