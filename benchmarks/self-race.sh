#!/bin/sh
# usage: benchmarks/self-race.sh PROGRAM [RUNS]
# Races the same code against itself, and counts how often the report calls that a difference.
# `andrew` and `fortune` are serial, so allowing them a second thread changes nothing.
set -eu
geobench=$1 runs=${2:-40}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

for race in "hull -a andrew -n 1k" "hull -a andrew -n 100k" "delaunay -a fortune -n 10k"; do
    different=0
    for seed in $(seq "$runs"); do
        # shellcheck disable=SC2086 # the race is several words
        "$geobench" run $race --threads 1,2 --seed "$seed" -o "$scratch/run" >"$scratch/ranking" 2>/dev/null
        grep -q 'no clear difference' "$scratch/ranking" || different=$((different + 1))
        rm -r "$scratch/run"
    done
    echo "$race: called different in $different of $runs runs"
done
