#!/usr/bin/env bash
# From the tarball, with clang and without PAPI, into a prefix whose name needs quoting.
source tests/install/steps.sh
prefix="$scratch/my prefix"

tar --extract --file "${TARBALL:?}" --directory "$scratch"
source=$scratch/geobench-$VERSION
strict_clang=(CC=clang CFLAGS='-O1 -Werror')
# The one file that differs with PAPI.
quietly make -C "$source" "${strict_clang[@]}" BUILD=papi papi/objects/harness/measuring/counters_papi.o
build_and_install "$source" "${strict_clang[@]}" HAVE_PAPI=no PREFIX="$prefix"
expect 'PAPI: geobench was built without it' "$prefix/bin/geobench" machine
[[ $(readelf --dynamic "$prefix/bin/geobench") != *libpapi* ]] || fail "it is linked against PAPI"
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
