#!/usr/bin/env bash
# From a clone of the last commit, without PAPI, staged under DESTDIR and then moved.
source tests/install/steps.sh
prefix=$scratch/elsewhere

quietly git clone "file://$project" "$scratch/clone"
build_and_install "$scratch/clone" HAVE_PAPI=no DESTDIR="$scratch/stage" PREFIX="$prefix"
[[ ! -e $prefix ]] || fail "install wrote outside DESTDIR"
mv "$scratch/stage$prefix" "$prefix"
use_command "$prefix"
use_library "$prefix" "$prefix/lib" cc

expect 'PAPI: geobench was built without it' "$prefix/bin/geobench" machine
[[ $(readelf --dynamic "$prefix/bin/geobench") != *libpapi* ]] || fail "it is linked against PAPI"
echo "install from a clone: passed"
