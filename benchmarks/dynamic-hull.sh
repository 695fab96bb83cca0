#!/bin/sh
# usage: benchmarks/dynamic-hull.sh PROGRAM
# The time of an overmars update among 10k live points and among 1M. The target is a ratio of at most
# 6. `churn` fills the set with a third of its updates, so `grow` of that many is taken off.
# TRIALS is the number of trials (default: 5).
set -eu
export LC_ALL=C
geobench=$1
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# usage: medians GENERATOR SIZES
medians() {
    "$geobench" run dynamic-hull -a overmars -g "$1:queries=1" -n "$2" --trials "${TRIALS:-5}" \
        -o "$scratch/$1" >&2
    tail -n +2 "$scratch/$1/summary.csv" | cut -d , -f 9 >>"$scratch/seconds"
}

medians grow 10k,1M
medians churn 30k,3M
awk '{ seconds[NR] = $1 } END {
    small = (seconds[3] - seconds[1]) / 2e4
    large = (seconds[4] - seconds[2]) / 2e6
    printf "an update among 10k: %.0f ns; among 1M: %.0f ns; ratio %.2f (target: at most 6)\n",
        small * 1e9, large * 1e9, large / small
    exit large > 6 * small
}' "$scratch/seconds"
