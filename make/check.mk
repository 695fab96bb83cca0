# What CI checks beyond the tests. `make/setup.sh check` installs the tools.

CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy
CODE_FOLDERS := $(wildcard include algorithms generators harness tests examples benchmarks python)
FORMATTED := $(filter-out tests/release/include/%, \
    $(shell find $(CODE_FOLDERS) -name '*.[ch]' -o -name '*.[ch]pp'))
SCRIPTS := .ci/run $(shell find make packaging $(CODE_FOLDERS) -name '*.sh' -o -name '*.bash')
PYTHON_SOURCES := $(shell find $(CODE_FOLDERS) -name '*.py')
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

.PHONY: format check-format check-tidy check-scripts check-python check-warnings test-sanitized

## format: lay out all the code with clang-format
format:
	@$(CLANG_FORMAT) -i $(FORMATTED)

## check-format: fail if `make format` would change anything
check-format:
	@$(CLANG_FORMAT) --dry-run --Werror $(FORMATTED)

## check-tidy: run clang-tidy; `make FILE.c.tidy` does one file
check-tidy: $(addsuffix .tidy,$(call sources_in,$(CODE_FOLDERS)))
# How far the analyser explores each function. Its own default, 225000, takes about four times as
# long, which CI cannot spare.
ANALYSER_NODES ?= 50000
TIDY_OPTIONS = -fno-caret-diagnostics -Xclang -analyzer-config -Xclang max-nodes=$(ANALYSER_NODES)
TIDY = $(CLANG_TIDY) --quiet $< -- $(LANGUAGE) $(TEST_INCLUDES) $(TIDY_OPTIONS)
# The analyser touches much memory, and is quicker on huge pages.
%.tidy: export GLIBC_TUNABLES := glibc.malloc.hugetlb=1
%.simd.c.tidy: %.simd.c FORCE
	@$(foreach isa,$(ISAS),$(TIDY) $(call isa_flags,$(isa)) &&) true
%.c.tidy: %.c FORCE
	@$(TIDY)

## check-scripts: run shellcheck
check-scripts:
	@shellcheck -x $(SCRIPTS)

## check-python: run flake8 and mypy
check-python:
	@flake8 --max-line-length 100 $(PYTHON_SOURCES)
	@mypy --strict --cache-dir $(BUILD)/mypy $(PYTHON_SOURCES)

## check-warnings: build with warnings as errors
check-warnings:
	@$(MAKE) BUILD=$(BUILD)/strict CFLAGS='-O3 -Werror' all

## test-sanitized: run the tests under AddressSanitizer and UndefinedBehaviorSanitizer
test-sanitized:
	@ASAN_OPTIONS=allocator_may_return_null=1 \
	    $(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='-O1 -g1 $(SANITIZERS)' test-workers test
