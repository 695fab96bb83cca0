#!/usr/bin/env bash
# From the tarball, with clang, into a prefix whose name needs quoting.
source tests/install/steps.sh
prefix="$scratch/my prefix"

tar --extract --file "${TARBALL:?}" --directory "$scratch"
build_and_install "$scratch/geobench-$VERSION" CC=clang PREFIX="$prefix"
use_command "$prefix"
expect "$(git rev-parse --short=12 HEAD)" cat "$scratch/work/book/run.json"
expect "${prefix// /\\ }/include" env PKG_CONFIG_PATH="$prefix/lib/pkgconfig" pkg-config --cflags geobench
use_library "$prefix" "$prefix/lib" clang

echo mine >"$prefix/include/geobench/notes.txt"
quietly make uninstall PREFIX="$prefix"
left=$(find "$prefix" ! -type d -o -name geobench | sort)
[[ $left == "$prefix/include/geobench"$'\n'"$prefix/include/geobench/notes.txt" ]] ||
    fail "uninstall should leave the user's file and nothing else, but left: $left"
echo "install from the tarball: passed"
