/* Runs shell commands as a user would. In them, $geobench is the program, $build its folder,
 * $project the project's root, and the current folder a scratch one that lasts for the group of
 * tests. */
#ifndef TESTS_HARNESS_SHELL_H
#define TESTS_HARNESS_SHELL_H

int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

/* Fails the test unless the command exits with that code, having printed that text somewhere on
 * standard output or standard error. */
void expect_output(int code, const char *text, const char *command);

#endif
