#!/usr/bin/env bash
# usage: tests/release/clients.sh BUILD
# Runs the program and the plug-in of the last release against today's library and command.
set -euo pipefail
build=$(realpath "$1")
geobench=$build/geobench
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "release: this failed, at $0:$LINENO: $BASH_COMMAND" >&2' ERR
cd "$scratch"

"$geobench" gen disk -n 50 -o points
"$geobench" gen long -n 10 -o red
"$geobench" gen long -n 7 --seed 2 -o blue
"$geobench" gen blobs -n 200 -o regions

for headers in released current; do
    LD_LIBRARY_PATH=$build "$build/release/$headers/program"
    plugin=(--plugin "$build/release/$headers/plugin.so")
    "$geobench" hull points -a released "${plugin[@]}" | cmp - <("$geobench" hull points)
    "$geobench" red-blue red blue -a released "${plugin[@]}" | cmp - <("$geobench" red-blue red blue)
    "$geobench" region-pairs regions regions -a released:side=left "${plugin[@]}" |
        cmp - <("$geobench" region-pairs regions regions)
    "$geobench" run voronoi -a released --box 0,0,2,1 -n 20 --trials 1 "${plugin[@]}" \
        -o "cells-$headers" >log 2>&1
    grep -q '^voronoi,released,uniform,20,1,ok,' "cells-$headers/summary.csv"
    "$geobench" run hull -a released -g released-zigzag -n 20 --trials 1 "${plugin[@]}" \
        -o "hulls-$headers" >log 2>&1
    grep -q '^hull,released,released-zigzag,20,1,ok,' "hulls-$headers/summary.csv"
    grep -q 'A note from the plug-in' "hulls-$headers/report.html"
    "$geobench" hull points -a released --collinear "${plugin[@]}" 2>log || true
    grep -q 'it keeps only corners' log
done

# Today's command refuses a plug-in of the next version. The later command takes it, which shows
# that it is later, and must still take the released one.
newer=(list algorithms hull --plugin "$build/tests/plugins/faulty.so")
FAULT=version NAME=newer "$geobench" "${newer[@]}" >log 2>&1 || true
grep -q 'needs a newer geobench' log
FAULT=version NAME=newer "$build/release/later-geobench" "${newer[@]}" >log
grep -q '^newer ' log
"$build/release/later-geobench" hull points -a released \
    --plugin "$build/release/released/plugin.so" | cmp - <("$geobench" hull points)
echo "release: the released program and plug-in work"
