# The tests. Each tests/*/test_*.c is one cmocka program, run from the project's root.
# Those in tests/library need only the library, the checkers, GMP and cmocka, so they cross-build.
# Other C files in tests/ are support code, linked where it is used.

TEST_SOURCES := $(sort $(wildcard tests/library/test_*.c tests/harness/test_*.c))
TEST_PROGRAMS := $(TEST_SOURCES:%.c=$(BUILD)/%)
LIBRARY_TESTS := $(filter $(BUILD)/tests/library/%,$(TEST_PROGRAMS))
SUPPORT_SOURCES := $(filter-out $(TEST_SOURCES), \
    $(wildcard tests/support/*.c tests/library/*.c tests/harness/*.c))
TEST_INCLUDES = $(HARNESS_INCLUDES) -Itests -DBUILD_FOLDER='"$(BUILD)"'

LIBRARY_SUPPORT := $(BUILD)/objects/tests/liblibrary_support.a
HARNESS_SUPPORT := $(BUILD)/objects/tests/libharness_support.a
$(LIBRARY_SUPPORT): $(call objects_of,$(filter-out tests/harness/%,$(SUPPORT_SOURCES)) \
    $(CHECKER_SOURCES))
$(HARNESS_SUPPORT): $(call objects_of,$(filter-out tests/library/%,$(SUPPORT_SOURCES)))

# Optimising the tests' own code further costs more time than it saves.
$(BUILD)/objects/tests/%.o: INCLUDES = $(TEST_INCLUDES)
$(BUILD)/objects/tests/%.o: private ALL_CFLAGS += -O1

# tests/library/allocation_failure.c stands between the library and the allocator.
WRAP_ALLOCATOR := $(foreach name,malloc calloc realloc aligned_alloc free,-Wl,--wrap=$(name))
# A test need not refer to these two, so they would not be taken from an archive.
$(BUILD)/tests/library/%: $(BUILD)/objects/tests/library/%.o \
    $(call objects_of,tests/library/skipping.c tests/library/allocation_failure.c) \
    $(LIBRARY_SUPPORT) $(LIBRARY)
	$(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $(WRAP_ALLOCATOR) $^ -lcmocka $(LIBRARY_LIBS) -o $@

# The test of costs takes the copy of the library that counts its operations: see counted.mk.
$(BUILD)/tests/library/test_costs: $(BUILD)/objects/tests/library/test_costs.o $(LIBRARY_SUPPORT) \
    $(filter $(BUILD)/objects/counted/algorithms/%,$(COUNTED_OBJECTS))
	$(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka $(LIBRARY_LIBS) -o $@

$(BUILD)/tests/harness/%: $(BUILD)/objects/tests/harness/%.o $(HARNESS_SUPPORT) $(HARNESS) \
    $(LIBRARY) | $(PROGRAM)
	$(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka $(HARNESS_LIBS) -o $@

# Tests run side by side, so each one's output is held back until it ends, and idle OpenMP threads
# give up their cores.
$(BUILD)/tests/%.run: $(BUILD)/tests/% FORCE
	@OMP_WAIT_POLICY=passive $(EMULATOR) $< > $<.log 2>&1; status=$$?; cat $<.log; exit $$status

## test: build and run the tests, but for those of test-workers
## test-workers: the tests that hang, kill and crowd a race's workers, and so have to wait for them
## test-library: only the library's tests
.PHONY: test test-workers test-library
WORKER_TESTS := $(addprefix $(BUILD)/tests/harness/test_,plugins campaigns mishaps pinning fairness)
# The longest start first, so that no core idles at the end.
LONG_TESTS := $(addprefix $(BUILD)/tests/,library/test_diagrams harness/test_sampled_checks)
test: $(addsuffix .run,$(LONG_TESTS) $(filter-out $(WORKER_TESTS),$(TEST_PROGRAMS)))
test-workers: $(WORKER_TESTS:=.run)
test-library: $(LIBRARY_TESTS:=.run)

$(BUILD)/tests/harness/test_papi: private HARNESS_LIBS += $(if $(filter yes,$(HAVE_PAPI)),-lsde)
