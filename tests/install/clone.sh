#!/usr/bin/env bash
# From a clone of the last commit, with this build's compiler and flags, staged and then moved.
source tests/install/steps.sh
prefix=$scratch/elsewhere

quietly git clone "file://$project" "$scratch/clone"
build_and_install "$scratch/clone" DESTDIR="$scratch/stage" PREFIX="$prefix"
[[ ! -e $prefix ]] || fail "install wrote outside DESTDIR"
mv "$scratch/stage$prefix" "$prefix"
use_command "$prefix"
use_library "$prefix" "$prefix/lib" cc
echo "install from a clone: passed"
