#!/usr/bin/env bash
# usage: tests/readme.sh BUILD
# Runs the README's sh blocks, in order and in one shell, in a scratch copy of the checkout and of
# what is built. The copy has a home and a DESTDIR of its own, so nothing reaches the system.
set -euo pipefail
build=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

awk '/^```/ { inside = $0 == "```sh"; next } inside' README.md >"$scratch/commands"
if ! grep -q geobench "$scratch/commands"; then
    echo "readme: no sh block runs geobench" >&2
    exit 1
fi

# The copies keep their times, so make finds them up to date. Builds nested in this one stay behind.
mkdir -p "$scratch/home" "$scratch/geobench/build"
git ls-files -z | xargs -0 cp -a --parents --target-directory "$scratch/geobench"
git rev-parse --short=12 HEAD >"$scratch/geobench/.commit"
for part in "$build"/{objects,generated,examples,peers,geobench,libgeobench.*}; do
    if [[ -e $part ]]; then cp -a "$part" "$scratch/geobench/build"; fi
done

# No package is installed. Goals that run tests must exist, but are left out.
printf '#!/bin/sh\n' >"$scratch/geobench/make/setup.sh"
make() {
    local word words=() goals=0
    for word in "$@"; do
        case $word in
        test | test-*) grep -qE "^## $word:" Makefile make/*.mk || return ;;
        -* | *=*) words+=("$word") ;;
        *) words+=("$word") goals=$((goals + 1)) ;;
        esac
    done
    if ((goals > 0 || ${#words[@]} == $#)); then
        command make "${words[@]}" BUILD=build DESTDIR="$scratch/root"
    fi
}

sudo() {
    if [[ $1 != make ]]; then
        echo "readme: 'sudo $*' would change the system; put it in a block that is not sh" >&2
        return 1
    fi
    "$@"
}

export HOME=$scratch/home PATH=$scratch/root/usr/local/bin:$scratch/root$scratch/home/.local/bin:$PATH
export -f make sudo
export scratch
cd "$scratch/geobench"
if ! bash -euxo pipefail "$scratch/commands" >"$scratch/log" 2>&1 </dev/null; then
    tail -n 40 "$scratch/log"
    echo "readme: the last command above failed" >&2
    exit 1
fi
echo "readme: every command ran"
