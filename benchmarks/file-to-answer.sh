#!/usr/bin/env bash
# usage: benchmarks/file-to-answer.sh PROGRAM [hull|delaunay|growth]...
# Whole commands, from a text file to the printed answer: beside Qhull's, and as the file grows.
# POINTS is the size (default: 1000000), and a time is the median of ROUNDS runs (default: 5).
# `make/setup.sh interop` installs what it needs.
set -euo pipefail
export LC_ALL=C

geobench=$(realpath "$1")
shift
points=${POINTS:-1000000} rounds=${ROUNDS:-5}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

# usage: time_into NAME INPUT COMMAND...
# The answer goes to NAME.out, and the microseconds are added to NAME.times.
time_into() {
    rm -f "$1.out"
    local start=${EPOCHREALTIME/./}
    "${@:3}" <"$2" >"$1.out" 2>notes || { cat notes >&2; return 1; }
    echo $((${EPOCHREALTIME/./} - start)) >>"$1.times"
}

# In milliseconds. It clears the times.
median_of() {
    sort -n "$1.times" |
        awk '{ at[NR] = $1 } END { print (at[int((NR + 1) / 2)] + at[int(NR / 2) + 1]) / 2000 }'
    rm "$1.times"
}

# usage: race PROBLEM QHULL_COMMAND...
race() {
    [ -e rbox.txt ] || rbox "$points" D2 t1 >rbox.txt
    for ((round = 0; round < rounds; round++)); do
        time_into theirs rbox.txt "${@:2}"
        time_into all rbox.txt "$geobench" "$1" --format qhull
        time_into one rbox.txt "$geobench" "$1" --format qhull --threads 1
    done
    awk -v name="${*:2}" -v problem="$1" -v cores="$(nproc)" -v theirs="$(median_of theirs)" \
        -v all="$(median_of all)" -v one="$(median_of one)" \
        -v their_lines="$(head -n 1 theirs.out)" -v lines="$(head -n 1 all.out)" 'BEGIN {
        printf "%-28s %9.1f ms %8s %9d lines\n", name, theirs, "", their_lines
        printf "%-28s %9.1f ms %7.1fx %9d lines\n", problem ", " cores " threads", all, theirs / all, lines
        printf "%-28s %9.1f ms %7.1fx\n\n", problem ", 1 thread", one, theirs / one
    }'
}

# Growth is linear if the cost of a point does not rise with the size. Both costs include starting
# the program, so they fall at first.
growth() {
    printf '%-8s %9s %9s %9s %9s %9s %12s\n' format points file_MB ms peak_MB ns/point bytes/point
    for format in ${FORMATS:-text csv wkt geojson}; do
        for size in $((points / 4)) "$points" $((points * 4)); do
            "$geobench" gen uniform -n "$size" --format "$format" -o input
            for ((round = 0; round < rounds; round++)); do
                time_into ours input env time -f %M -o peak "$geobench" hull
            done
            awk -v format="$format" -v n="$size" -v bytes="$(wc -c <input)" -v ms="$(median_of ours)" '{
                printf "%-8s %9d %9.1f %9.1f %9.1f %9.0f %12.0f\n",
                    format, n, bytes / 1e6, ms, $1 * 1024 / 1e6, ms * 1e6 / n, $1 * 1024 / n
            }' peak
        done
    done
}

[ $# -gt 0 ] || set -- hull delaunay growth
for part in "$@"; do
    case $part in
    hull) race hull qconvex Fx ;;
    delaunay) race delaunay qdelaunay i Qt ;;
    growth) growth ;;
    *)
        echo "unknown part '$part'; choose from hull delaunay growth" >&2
        exit 2
        ;;
    esac
done
