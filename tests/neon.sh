#!/bin/sh
# usage: tests/neon.sh LIBRARY TRACE...
# The tests skip an instruction set that they cannot use, so passing does not show that NEON ran.
# QEMU's traces do: some one test program must have entered both builds of each vector kernel.
set -eu
library=$1
shift

kernels=$("${NM:-nm}" --defined-only --extern-only "$library" | sed -n 's/.* T \(.*\)_neon$/\1/p')
if [ -z "$kernels" ]; then
    echo "neon: $library has no NEON kernel" >&2
    exit 1
fi

ran_both_builds() {
    grep -qx "IN: $1_neon" "$2" && grep -qx "IN: $1_scalar" "$2"
}

for kernel in $kernels; do
    witnesses=
    for trace in "$@"; do
        if ran_both_builds "$kernel" "$trace"; then
            witnesses="$witnesses $(basename "$trace" .trace)"
        fi
    done
    if [ -z "$witnesses" ]; then
        echo "neon: no test ran $kernel as both NEON and scalar" >&2
        exit 1
    fi
    echo "neon: $kernel ran as NEON and as scalar in$witnesses"
done
