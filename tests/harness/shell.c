#include "harness/shell.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/testing.h"

int enter_scratch_folder(void **state)
{
    (void)state;
    char path[PATH_MAX], scratch[] = "/tmp/geobench-test-XXXXXX";
    return !realpath(BUILD_FOLDER "/geobench", path) || setenv("geobench", path, 1) ||
           !realpath(BUILD_FOLDER, path) || setenv("build", path, 1) || !realpath(".", path) ||
           setenv("project", path, 1) || !mkdtemp(scratch) || setenv("scratch", scratch, 1) ||
           chdir(scratch);
}

int leave_scratch_folder(void **state)
{
    (void)state;
    return chdir("/") || system("rm -r \"$scratch\"");
}

void expect_output(int code, const char *text, const char *command)
{
    static char printed[1 << 20];
    assert_int_equal(setenv("command", command, 1), 0);
    FILE *pipe = popen("eval \"$command\" 2>&1 </dev/null", "r");
    assert_non_null(pipe);
    printed[fread(printed, 1, sizeof printed - 1, pipe)] = '\0';
    int status = pclose(pipe);
    if (!WIFEXITED(status) || WEXITSTATUS(status) != code || !strstr(printed, text))
        fail_msg("%s\nexpected exit %d and '%s'; got exit %d and:\n%.600s", command, code, text,
                 WEXITSTATUS(status), printed);
}
